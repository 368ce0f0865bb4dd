package interlab.sheets.layout;

import interlab.sheets.layout.SheetMapping.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words that head columns, in lower case and without punctuation. */
final class Synonyms {
    /** Where two columns claim one role, the earlier word wins. */
    private static final Map<Role, List<String>> WORDS = Map.of(
            Role.LABORATORY, words("laboratory,lab,laboratories,labs,participant"),
            Role.SAMPLE, words("material,materials,sample,samples,level,label,sample label,unit label,test unit,item"),
            Role.REPLICATE,
                    words("replicate,replicates,rep,repl,replication,repeat,repetition,determination,trial,run"),
            Role.PROPERTY, words("property,analyte,parameter,measurand,properties,analytes,element,compound,component"),
            Role.UNIT, words("unit,units,uom,unit of measure,unit of measurement"),
            Role.RESULT,
                    words("result,results,value,values,measured value,"
                            + "reported value,measurement,reading,concentration,conc"),
            Role.AS_TYPED, words("as typed"));

    private static final Map<String, Role> ROLES = new HashMap<>();

    private static final Pattern SUMMARY =
            Pattern.compile("((cell|lab|laboratory|grand|overall|column|row|rel|relative) )?"
                    + "(means?|averages?|avg|median|s ?d|rsd|cv|std|st ?dev|std dev(iation)?|standard deviation|variance|range"
                    + "|min(imum)?|max(imum)?|sum|total|count|x̄|x ?bar)( value| result)?");
    private static final Pattern FIELD =
            Pattern.compile("((test|analysis|run|room) )?(date|time|order|method|temp(erature)?)( .*)?"
                    + "|operator|analyst|technician|instrument|(expanded )?uncertainty|lod|loq|mdl"
                    + "|(true|reference|nominal|assigned) value");
    private static final Pattern ASIDE =
            Pattern.compile("remarks?|comments?|notes?|status|flag|row|index|no|decimals|unnamed \\d+|");

    static {
        WORDS.forEach((role, words) -> words.forEach(word -> ROLES.put(word, role)));
    }

    private Synonyms() {}

    static @Nullable Role role(String word) {
        return ROLES.get(word);
    }

    static int rank(Role role, String word) {
        return WORDS.getOrDefault(role, List.of()).indexOf(word);
    }

    /** A figure computed from results, such as an average. */
    static boolean isSummary(String word) {
        return SUMMARY.matcher(word.replace("%", "").strip()).matches();
    }

    /** A circumstance of the test, such as its date. */
    static boolean isField(String word) {
        return FIELD.matcher(word).matches();
    }

    /** A column that goes with results and holds none. */
    static boolean isAside(String word) {
        return isSummary(word) || isField(word) || ASIDE.matcher(word).matches();
    }

    private static List<String> words(String list) {
        return List.of(list.split(",", -1));
    }
}
