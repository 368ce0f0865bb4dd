package interlab.practices;

import interlab.documents.Block;
import interlab.documents.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one result from which page, PDF, text and JSON take a property's figures. Requests share it. */
public interface PropertyAnalysis {
    PropertyData data();

    /** Cells beyond a critical value, then those near one. */
    List<Flag> flags();

    /** The outlier tests, where they run in sequence and so take the place of flags. */
    default Optional<Screening> screening() {
        return Optional.empty();
    }

    /** Why the practice cannot be applied to these data at all. It is among the obstacles too. */
    default Optional<String> refusal() {
        return Optional.empty();
    }

    /** The same data under E691, for a practice that offers the comparison. */
    default List<Block> beside() {
        return List.of();
    }

    /** By rising mean. */
    List<Precision> precision();

    /** Why a figure is missing, and what else deserves attention. */
    List<String> warnings();

    /** Why these data cannot carry a precision statement; empty when they can. */
    List<String> obstacles();

    /** One calculation sheet per material, with corrections and exclusions marked. */
    List<Block> worksheets();

    /** The consistency charts, each next to its table, with a line on what the statistics mean. */
    List<Block> consistency();

    /** The precision statistics, and precision against level. */
    List<Block> summary();

    /** The forms that the statement can take, if the practice leaves a choice. */
    default List<StatementForm.Offer> forms() {
        return List.of();
    }

    /** The equations of r and R, under a practice that derives all materials' limits from them. */
    default List<String> limitEquations() {
        return List.of();
    }

    /** The statement's precision table. */
    Table precisionTable();

    /** All that the statement gives of this property's precision. */
    default List<Table> precisionTables() {
        return List.of(precisionTable());
    }

    /** The statement's bias table, when there are reference values. */
    Optional<Table> biasTable();

    /** What a comparison with another method needs; empty when these data do not give it. */
    default Optional<MethodPrecision> methodPrecision() {
        return Optional.empty();
    }

    /** The unrounded figures under the names of the JSON contract, as maps, lists, strings, numbers and nulls. */
    Map<String, @Nullable Object> figures();
}
