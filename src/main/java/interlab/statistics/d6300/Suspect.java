package interlab.statistics.d6300;

/** The data that a test singles out. An empty name or a replicate of 0 stands for all. */
public record Suspect(String laboratory, String sample, int replicate) {
    public boolean covers(Observation result) {
        return (laboratory.isEmpty() || laboratory.equals(result.laboratory()))
                && (sample.isEmpty() || sample.equals(result.sample()))
                && (replicate == 0 || replicate == result.replicate());
    }

    Suspect withoutReplicate() {
        return new Suspect(laboratory, sample, 0);
    }
}
