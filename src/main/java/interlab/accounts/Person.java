package interlab.accounts;

import interlab.forms.Form;

public record Person(String name, String email) {
    public static Person read(Form form) {
        return new Person(form.line("name", "Enter the person’s name."), form.email("email"));
    }
}
