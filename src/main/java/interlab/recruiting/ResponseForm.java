package interlab.recruiting;

import interlab.documents.Facts;
import interlab.forms.Form;

/** A laboratory's written acceptance (E691 9.4). */
public record ResponseForm(
        String supervisor,
        String phone,
        String address,
        String markings,
        String equipment,
        String environment,
        String experience) {
    static ResponseForm read(Form form) {
        ResponseForm response = new ResponseForm(
                form.line("name", "Enter the supervisor’s name."),
                form.line("phone", "Enter the supervisor’s telephone number."),
                form.text("address", "Enter the address that the test units go to."),
                form.line("markings"),
                form.text("equipment", "Say which equipment the laboratory would use."),
                form.text("environment"),
                form.text("experience", "Say who would run the tests and how often they have used the method."));
        if (!form.checked("affirmed")) {
            form.reject("affirmed", "Check the box to confirm that the laboratory can and will do the work.");
        }
        return response;
    }

    public Facts facts() {
        return Facts.of(
                "Supervisor", supervisor,
                "Telephone", phone,
                "Delivery address", address,
                "Package markings", markings,
                "Equipment", equipment,
                "Environment", environment,
                "Staff and experience", experience);
    }
}
