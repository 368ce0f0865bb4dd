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
    static final TestMethod BLANK = new TestMethod("", "", "", "", "", usualResult(1), "");

    private static String usualResult(int determinations) {
        return determinations == 1 ? "a single determination" : "the average of " + determinations + " determinations";
    }

    /** A definition of the test result that nobody has reworded follows the number of determinations. */
    TestMethod following(int before, int determinations) {
        return testResult.equals(usualResult(before))
                ? new TestMethod(designation, title, version, committee, scope, usualResult(determinations), apparatus)
                : this;
    }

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
