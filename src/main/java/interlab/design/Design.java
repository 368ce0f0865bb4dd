package interlab.design;

import interlab.files.FileReference;
import interlab.platform.Digests;
import interlab.platform.Words;
import interlab.practices.Sample;
import interlab.practices.Traits;
import jakarta.ws.rs.NotFoundException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a design approval covers: not the roster, the dates or the reference values.
 *
 * @param justifications for departures from the practice, by the rule's key
 * @param lastId the highest id ever given to a property or material
 */
public record Design(
        TestMethod method,
        List<Property> properties,
        List<Material> materials,
        Replication replication,
        Protocol protocol,
        List<FileReference> attachments,
        Map<String, String> justifications,
        int lastId) {
    /** Follows a rule's key, for the day on which the committee exempted the departure from it. */
    public static final String EXEMPTED_ON = "-exempted";

    /** Follows a rule's key instead, when a study at full scale is not feasible (D2777 1.3). */
    public static final String SCALED_DOWN = "-scaled-down";

    static Design blank(Traits traits) {
        return new Design(
                TestMethod.BLANK,
                List.of(),
                List.of(),
                Replication.usual(traits),
                Protocol.startingText(traits),
                List.of(),
                Map.of(),
                0);
    }

    /** A departure's justification with the basis of any exemption; empty if it has none. */
    public String justification(String key) {
        return justifications.getOrDefault(key, "")
                + Optional.ofNullable(justifications.get(key + EXEMPTED_ON))
                        .map(day -> " The committee granted the exemption on " + Words.date(LocalDate.parse(day)) + ".")
                        .orElse(
                                justifications.containsKey(key + SCALED_DOWN)
                                        ? " The study is scaled down for that reason, as section 1.3 allows."
                                        : "");
    }

    /** As a date field takes it; empty if there is none. */
    public String exemptedOn(String key) {
        return justifications.getOrDefault(key + EXEMPTED_ON, "");
    }

    /** The keys of the rules from which the committee has exempted the study. */
    public List<String> exemptions() {
        return rulesWith(EXEMPTED_ON);
    }

    /** The keys of the rules that a scaled-down study falls short of. */
    public List<String> scaledDown() {
        return rulesWith(SCALED_DOWN);
    }

    public boolean waives(String key) {
        return exemptions().contains(key) || scaledDown().contains(key);
    }

    private List<String> rulesWith(String suffix) {
        return justifications.keySet().stream()
                .filter(key -> justifications.containsKey(key + suffix))
                .sorted()
                .toList();
    }

    /** By letter; empty unless this is a design of Youden pairs. */
    public Map<String, Sample> samples() {
        Map<String, Sample> samples = new LinkedHashMap<>();
        materials.forEach(material ->
                Optional.ofNullable(material.sample()).ifPresent(sample -> samples.put(material.letter(), sample)));
        return samples;
    }

    public String digest() {
        return Digests.ofJson(this);
    }

    public Property property(int id) {
        return properties.stream()
                .filter(property -> property.id() == id)
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    /** The one asked for, or else the first. */
    public Property propertyOrFirst(@Nullable Integer id) {
        return id != null ? property(id) : properties.stream().findFirst().orElseThrow(NotFoundException::new);
    }

    public Material material(int id) {
        return materials.stream()
                .filter(material -> material.id() == id)
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    public Optional<Material> lettered(String letter) {
        return materials.stream()
                .filter(material -> material.letter().equals(letter))
                .findFirst();
    }

    public FileReference attachment(UUID id) {
        return attachments.stream()
                .filter(file -> file.id().equals(id))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    Design with(TestMethod changed) {
        return new Design(changed, properties, materials, replication, protocol, attachments, justifications, lastId);
    }

    Design with(Replication changed) {
        return new Design(method, properties, materials, changed, protocol, attachments, justifications, lastId);
    }

    public Design with(Protocol changed) {
        return new Design(method, properties, materials, replication, changed, attachments, justifications, lastId);
    }

    public Design withAttachments(List<FileReference> changed) {
        return new Design(method, properties, materials, replication, protocol, changed, justifications, lastId);
    }

    public Design withJustifications(Map<String, String> changed) {
        return new Design(method, properties, materials, replication, protocol, attachments, changed, lastId);
    }

    /** What a file and its importer say of a study. Materials that it calls A, B and D keep those letters. */
    public Design asRunElsewhere(
            TestMethod described, List<Property> measured, List<String> names, int replicates, String contact) {
        boolean lettered = names.stream().allMatch(name -> name.matches("[A-Z]{1,2}"));
        List<Material> tested = IntStream.range(0, names.size())
                .mapToObj(i -> new Material(
                        measured.size() + i + 1,
                        lettered ? names.get(i) : Material.letter(i),
                        names.get(i),
                        "",
                        "",
                        "",
                        null))
                .toList();
        return new Design(
                described,
                measured,
                tested,
                new Replication(replicates, 1, true, 1, 0, false, null),
                new Protocol(contact, "", "", "", "", "", "", "", List.of()),
                attachments,
                Map.of(),
                measured.size() + tested.size());
    }

    /** With some of the materials, lettered anew. */
    public Design ofPilot(List<Material> chosen) {
        return withMaterials(chosen).withJustifications(Map.of());
    }

    /** As the start of another study. An imported one never had a protocol or units. */
    public Design copied(Traits traits, boolean imported) {
        Design copy = withMaterials(materials).withJustifications(Map.of());
        return imported ? copy.with(Replication.usual(traits)).with(Protocol.startingText(traits)) : copy;
    }

    /** Keeps its letter. */
    Design with(Material revised) {
        List<Material> changed = materials.stream()
                .map(each -> each.id() == revised.id() ? revised.placed(each.id(), each.letter()) : each)
                .toList();
        return new Design(method, properties, changed, replication, protocol, attachments, justifications, lastId);
    }

    /** Numbers those that are new, which have the id 0. */
    Design withProperties(List<Property> changed) {
        int id = lastId;
        List<Property> numbered = new ArrayList<>();
        for (Property property : changed) {
            numbered.add(
                    property.id() > 0
                            ? property
                            : new Property(++id, property.name(), property.unit(), property.decimals()));
        }
        return new Design(method, numbered, materials, replication, protocol, attachments, justifications, id);
    }

    /** Numbers those that are new, and letters all by position. */
    Design withMaterials(List<Material> changed) {
        int id = lastId;
        List<Material> lettered = new ArrayList<>();
        for (Material material : changed) {
            lettered.add(material.placed(material.id() > 0 ? material.id() : ++id, Material.letter(lettered.size())));
        }
        return new Design(method, properties, lettered, replication, protocol, attachments, justifications, id);
    }
}
