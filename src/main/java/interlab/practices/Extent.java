package interlab.practices;

/** Some of a property's results. An empty name or a replicate of 0 stands for all. */
public record Extent(String laboratory, String material, int replicate) {
    public boolean covers(Datum result) {
        return (laboratory.isEmpty() || laboratory.equals(result.laboratory()))
                && (material.isEmpty() || material.equals(result.material()))
                && (replicate == 0 || replicate == result.replicate());
    }

    public Scope scope() {
        if (laboratory.isEmpty()) {
            return Scope.MATERIAL;
        }
        return material.isEmpty() ? Scope.LABORATORY : replicate == 0 ? Scope.CELL : Scope.RESULT;
    }
}
