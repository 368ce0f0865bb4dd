package interlab.design;

import interlab.forms.Form;

/**
 * The test method under study (E691 12.2).
 *
 * @param testResult what one test result is (E691 3.2.2)
 */
public record TestMethod(
        String designation,
        String title,
        String version,
        String committee,
        String scope,
        String testResult,
        String apparatus) {
    static final TestMethod BLANK = new TestMethod("", "", "", "", "", "a single determination", "");

    public static TestMethod read(Form form) {
        return new TestMethod(
                form.line("designation", "Enter the method’s designation, or its work item number if it is a draft."),
                form.line("methodTitle", "Enter the method’s title."),
                form.line("version", "Enter the edition or draft that the laboratories will follow."),
                form.line("committee", "Enter the committee that is responsible for the method."),
                form.text("scope"),
                form.line("testResult", "Say what one test result is, such as “the average of two determinations”."),
                form.text("apparatus"));
    }

    public boolean described() {
        return !designation.isEmpty();
    }

    public String citation() {
        return described() ? designation + " (" + version + "), " + title : "";
    }
}
