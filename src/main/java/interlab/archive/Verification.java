package interlab.archive;

import interlab.Version;
import interlab.agreement.IncomparableException;
import interlab.platform.Digests;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the checks of an archive found.
 *
 * @param report the SHA-256 digest of its PDF
 * @param altered what differs from the manifest or from the digests that the report prints
 * @param figures the filed figures that come out differently now
 * @param filedBy the version of Interlab that computed them; empty if that cannot be read
 * @param unmatchedTables those that this version lays out differently
 */
public record Verification(
        String report,
        int files,
        List<String> altered,
        List<String> figures,
        int compared,
        String filedBy,
        int unmatchedTables) {
    public enum Verdict {
        INTACT,
        ALTERED,
        /** The files are as filed, and another version of Interlab computes other figures from them. */
        OTHER_ARITHMETIC,
        /** The files are as filed, and the very version that filed them disagrees. */
        NOT_REPRODUCED
    }

    public static Verification of(Path archive) throws UnreadableArchiveException {
        Map<String, byte[]> files = Zips.unpack(archive);
        byte[] report = files.get(Contents.REPORT);
        if (report == null) {
            throw new UnreadableArchiveException("has no " + Contents.REPORT
                    + ", so it is not a study’s whole archive. Download it again from the study’s Report page.");
        }
        Function<String, byte[]> file = name -> Objects.requireNonNull(files.get(name), name + " is missing");
        Optional<Manifest> manifest = manifest(file);
        List<String> altered =
                new ArrayList<>(againstDigests(files, manifest.map(Manifest::files), PrintedDigests.of(report)));
        if (manifest.filter(each -> each.format() != Manifest.FORMAT).isPresent()) {
            altered.add(
                    Contents.MANIFEST
                            + " is of a format that this version does not know. If a later version of Interlab made the archive, verify it with that.");
        }
        try {
            Computed filed = ArchiveJson.read(file.apply(Computed.FILE), Computed.class);
            boolean comparison = ArchiveJson.tree(file.apply(StudyFiles.DESIGN))
                    .path("practice")
                    .asText()
                    .equals(ComparisonFiles.PRACTICE);
            Differences differences =
                    new Differences(filed, comparison ? ComparisonFiles.recompute(file) : StudyFiles.recompute(file));
            return new Verification(
                    Digests.of(report),
                    files.size(),
                    altered,
                    differences.found(),
                    differences.compared(),
                    filed.version(),
                    differences.unmatchedTables());
        } catch (IncomparableException | RuntimeException e) {
            // An altered file can fail to parse in any way.
            if (altered.isEmpty()) {
                throw new UnreadableArchiveException(
                        "matches its digests, but this version of Interlab cannot compute from it. Use a later version.",
                        e);
            }
            altered.add("The figures cannot be computed from these files.");
            return new Verification(Digests.of(report), files.size(), altered, List.of(), 0, "", 0);
        }
    }

    private static Optional<Manifest> manifest(Function<String, byte[]> file) {
        try {
            Manifest manifest = ArchiveJson.read(file.apply(Contents.MANIFEST), Manifest.class);
            return Optional.of(new Manifest(manifest.format(), Map.copyOf(manifest.files())));
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }

    private static List<String> againstDigests(
            Map<String, byte[]> files, Optional<Map<String, String>> listed, Map<String, String> printed) {
        List<String> altered = new ArrayList<>();
        Map<String, String> manifest = listed.orElse(Map.of());
        if (listed.isEmpty()) {
            altered.add(Contents.MANIFEST + " is missing or cannot be read.");
        }
        if (printed.isEmpty()) {
            altered.add(Contents.REPORT + " prints no digests, so it is not a report that Interlab filed.");
        }
        Set<String> names = Stream.of(files.keySet(), manifest.keySet(), printed.keySet())
                .flatMap(Set::stream)
                .collect(Collectors.toCollection(TreeSet::new));
        names.remove(Contents.MANIFEST);
        for (String name : names) {
            byte[] content = files.get(name);
            if (content == null) {
                altered.add(name + " is missing.");
                continue;
            }
            String digest = Digests.of(content);
            boolean tied = !printed.isEmpty() && !name.equals(Contents.REPORT);
            if (tied && !printed.containsKey(name)) {
                altered.add(name + " was added: the report does not list it.");
            } else if (tied && !digest.equals(printed.get(name))) {
                altered.add(name + " differs from the digest that the report prints"
                        + (digest.equals(manifest.get(name))
                                ? ", and the manifest was changed to match it."
                                : ", and from the manifest."));
            } else if (listed.isPresent() && !digest.equals(manifest.get(name))) {
                altered.add(name + " differs from the manifest.");
            }
        }
        return altered;
    }

    public Verdict verdict() {
        if (!altered.isEmpty()) {
            return Verdict.ALTERED;
        } else if (figures.isEmpty()) {
            return Verdict.INTACT;
        }
        return filedBy.equals(Version.CURRENT) ? Verdict.NOT_REPRODUCED : Verdict.OTHER_ARITHMETIC;
    }
}
