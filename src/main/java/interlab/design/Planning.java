package interlab.design;

import interlab.forms.Refusal;
import interlab.platform.Digests;
import interlab.study.Action;
import interlab.study.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The coordinator's changes to method, properties, materials and replicates. */
@ApplicationScoped
public class Planning {
    private final Designs designs;

    Planning(Designs designs) {
        this.designs = designs;
    }

    public void describe(Actor actor, TestMethod method, String seen) {
        designs.change(actor, Action.AMEND_DESIGN, "Described the test method", design -> {
            Refusal.ifChanged(seen, Digests.ofJson(design.method()));
            return design.with(method.following(1, design.replication().determinations()));
        });
    }

    public void replicate(Actor actor, Replication replication, String seen) {
        designs.change(actor, Action.SHAPE_DESIGN, "Set the replicates and units", design -> {
            Refusal.ifChanged(seen, Digests.ofJson(design.replication()));
            return design.with(replication)
                    .with(design.method()
                            .following(design.replication().determinations(), replication.determinations()));
        });
    }

    public void add(Actor actor, List<Property> added, String field) {
        String what = added.size() == 1 ? "the property " + added.get(0).name() : added.size() + " properties";
        designs.change(
                actor,
                Action.SHAPE_DESIGN,
                "Added " + what,
                design -> design.withProperties(distinct(
                        Stream.concat(design.properties().stream(), added.stream())
                                .toList(),
                        field)));
    }

    void revise(Actor actor, Property property, String seen) {
        designs.change(actor, Action.AMEND_DESIGN, "Changed the property " + property.name(), design -> {
            Property before = design.property(property.id());
            Refusal.ifChanged(seen, Digests.ofJson(before));
            return design.withProperties(distinct(replace(design.properties(), before, property), "name"));
        });
    }

    void remove(Actor actor, Property property) {
        designs.change(
                actor,
                Action.SHAPE_DESIGN,
                "Removed the property " + property.name(),
                design -> design.withProperties(design.properties().stream()
                        .filter(other -> other.id() != property.id())
                        .toList()));
    }

    public void add(Actor actor, Material material) {
        designs.change(actor, Action.SHAPE_DESIGN, "Added the material " + material.name(), design -> {
            if (design.materials().stream()
                    .anyMatch(other -> other.name().equalsIgnoreCase(material.name())
                            && other.level().equals(material.level()))) {
                throw new Refusal("name", "The study has this material already. Give another name or another level.");
            }
            return design.withMaterials(Stream.concat(design.materials().stream(), Stream.of(material))
                    .toList());
        });
    }

    public void add(Actor actor, Matrix matrix) {
        designs.change(actor, Action.SHAPE_DESIGN, "Added samples of " + matrix.name(), design -> {
            if (!actor.study().traits().paired()) {
                throw new Refusal("This practice has no Youden pairs. Add materials instead.");
            }

            return design.withMaterials(
                    Stream.concat(design.materials().stream(), matrix.beside(design.materials()).stream())
                            .toList());
        });
    }

    void revise(Actor actor, Material material, String seen) {
        designs.change(actor, Action.AMEND_DESIGN, "Changed the material " + material.name(), design -> {
            Material before = design.material(material.id());
            Refusal.ifChanged(seen, Digests.ofJson(before));
            return design.with(material);
        });
    }

    void remove(Actor actor, Material material) {
        designs.change(
                actor,
                Action.SHAPE_DESIGN,
                "Removed the material " + material.name(),
                design -> design.withMaterials(design.materials().stream()
                        .filter(other -> other.id() != material.id())
                        .toList()));
    }

    /** Data sheets tell properties apart by name, whatever the letter case. */
    private static List<Property> distinct(List<Property> properties, String field) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Property property : properties) {
            if (!names.add(property.name())) {
                throw new Refusal(field, "There would be two properties called “" + property.name() + "”. Rename one.");
            }
        }
        return properties;
    }

    private static <T> List<T> replace(List<T> items, T before, T after) {
        return items.stream().map(item -> item.equals(before) ? after : item).toList();
    }
}
