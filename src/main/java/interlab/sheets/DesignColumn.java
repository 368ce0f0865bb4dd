package interlab.sheets;

import interlab.sheets.grid.Cell;
import interlab.sheets.notation.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The columns of a design or of a list of true values, with the words that head them. Earlier words win. */
enum DesignColumn {
    MATERIAL("material,sample,materials,samples"),
    PAIR("pair,youden pair,pairs"),
    MATRIX("matrix,sample matrix,matrices"),
    PROPERTY("property,analyte,properties,analytes,parameter,measurand,element,compound,component"),
    TRUE_VALUE("true value,true values,truevalue,true concentration,true conc,reference value,assigned value,true,"
            + "spike,concentration,value"),
    BACKGROUND("background,mean background,background concentration,background level,background value"),
    ASIDE("unit,units,uom,remark,remarks,comment,comments,note,notes,description,kind,cas");

    private final String words;

    DesignColumn(String words) {
        this.words = words;
    }

    static Optional<DesignColumn> of(Cell heading) {
        return Arrays.stream(values())
                .filter(column -> column.rank(heading) >= 0)
                .findFirst();
    }

    /** Negative when the heading is none of its words. */
    int rank(Cell heading) {
        return List.of(words.split(",", -1)).indexOf(word(heading));
    }

    /** "True_value (µg/L)" and "Sample no." without their trimmings. */
    private static String word(Cell heading) {
        return Names.key(heading.text())
                .replaceFirst("[(\\[,].*", "")
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .replaceFirst(" (name|id|no|number|code|letter)$", "");
    }
}
