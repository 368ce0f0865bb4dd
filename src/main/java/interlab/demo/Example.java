package interlab.demo;

import interlab.design.Material;
import interlab.design.Matrix;
import interlab.design.Property;
import interlab.design.TestMethod;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The plan of an example study. Methods and committees are invented.
 *
 * @param levels one material each
 */
record Example(
        String practice, String title, TestMethod method, Property property, String material, List<String> levels) {
    static final Example GLUCOSE = new Example(
            "e691",
            "Glucose in serum (example)",
            method(
                    "EX 101",
                    "Glucose in Serum by Enzymatic Photometry",
                    "Example Committee on Clinical Chemistry",
                    "A photometer that reads at 340 nm."),
            new Property(0, "Glucose", "mg/dL", 2),
            "Pooled serum",
            List.of("40 mg/dL", "80 mg/dL", "135 mg/dL", "195 mg/dL", "295 mg/dL"));

    static final Example PENTOSANS = new Example(
            "e691",
            "Pentosans in pulp (example)",
            method("EX 202", "Pentosans in Wood Pulp by Colorimetry", "Example Committee on Pulp and Paper", ""),
            new Property(0, "Pentosans", "%", 2),
            "Wood pulp",
            List.of("0.4 %", "0.9 %", "1.1 %", "1.3 %", "2 %", "4 %", "5 %", "10 %", "16 %"));

    static final Example MOISTURE = new Example(
            "e691",
            "Moisture in wood pellets (example)",
            method(
                    "EX 303",
                    "Moisture in Wood Pellets by Oven Drying",
                    "Example Committee on Solid Fuels",
                    "A ventilated oven at 105 °C."),
            new Property(0, "Moisture", "%", 2),
            "Softwood pellets",
            List.of("4 %", "6 %", "8 %", "11 %"));

    static final Example CHLORIDE = new Example(
            "e691",
            "Chloride in cooling water (example)",
            method("EX 404", "Chloride in Water by Titration", "Example Committee on Water", ""),
            new Property(0, "Chloride", "mg/L", 1),
            "Synthetic cooling water",
            List.of("20 mg/L", "100 mg/L", "400 mg/L"));

    static final Example CEMENT = new Example(
            "c802",
            "Strength of cement mortar (example)",
            method(
                    "EX 505",
                    "Compressive Strength of Mortar Cubes",
                    "Example Committee on Cement",
                    "A compression machine and 2 in cube molds."),
            new Property(0, "Compressive strength", "psi", 0),
            "Portland cement",
            List.of("3000 psi", "3900 psi", "2800 psi", "1900 psi", "2200 psi"));

    /** Each two levels are a Youden pair. */
    static final Example WATER = new Example(
            "d2777",
            "A purgeable organic in water (example)",
            method(
                    "EX 606",
                    "Purgeable Organics in Water by Gas Chromatography",
                    "Example Committee on Water",
                    "A purge-and-trap system."),
            new Property(0, "Example analyte", "µg/L", 2),
            "Reagent water",
            List.of("0.88", "1.10", "4.41", "5.29", "17.64", "22.05"));

    static final Example BROMINE = new Example(
            "d6300",
            "Bromine number of distillates (reconstructed example)",
            method(
                    "EX 707",
                    "Bromine Number of Petroleum Distillates by Titration",
                    "Example Committee on Petroleum Products",
                    "An electrometric titrator."),
            new Property(0, "Bromine number", "g/100 g", 1),
            "Distillate",
            List.of("2", "65", "0.8", "3.6", "11", "48", "115", "1.2"));

    Matrix matrix() {
        return new Matrix(
                material,
                "Spiked from a stock solution, and sealed in ampules.",
                IntStream.range(0, levels.size() / 2)
                        .mapToObj(pair -> levels.subList(2 * pair, 2 * pair + 2))
                        .toList(),
                false,
                "");
    }

    private static TestMethod method(String designation, String title, String committee, String apparatus) {
        return new TestMethod(designation, title, "draft 3", committee, "", "a single determination", apparatus);
    }

    List<Material> materials() {
        return IntStream.range(0, levels.size())
                .mapToObj(i -> new Material(
                        0,
                        "",
                        material + ", lot " + (i + 1),
                        levels.get(i),
                        "Example Supply Co.",
                        "Blended, then divided and sealed.",
                        null))
                .toList();
    }
}
