package interlab.importing;

import interlab.design.Property;
import interlab.design.TestMethod;
import interlab.forms.Form;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What the coordinator adds to a file's results, so that the report can be written. */
record Description(
        TestMethod method,
        List<Property> properties,
        String contact,
        LocalDate testedOn,
        String source,
        String designApproval) {

    static Description read(Form form, Contents contents) {
        TestMethod method = TestMethod.read(form);
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Property> properties = new ArrayList<>();
        for (Property found : contents.properties()) {
            int id = found.id();
            String name = form.line("property" + id, "Enter the name of the property that was measured.");
            if (!name.isEmpty() && !names.add(name)) {
                form.reject("property" + id, "There would be two properties called “" + name + "”. Rename one.");
            }
            properties.add(new Property(
                    id,
                    name,
                    form.line("unit" + id),
                    form.integer("decimals" + id, 0, Property.MAX_DECIMALS, "the decimal places")));
        }
        return new Description(
                method,
                properties,
                form.text("contact", "Enter your address and telephone number, for the report’s cover."),
                form.date("testedOn", "the day that testing ended"),
                form.text("source", "Say who ran the study, and where its records are."),
                form.text("designApproval"));
    }
}
