package interlab.security.routes;

import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/** A response as it came, with any redirect not yet followed. */
record Reply(String address, int status, String location, String body) {
    /** A wrong phase and a wrong form have the same status. */
    private static final Pattern WRONG_PHASE =
            Pattern.compile("This can be done only in|so nothing in it can be changed"
                    + "|no longer takes results|This is a pilot\\. That belongs|the study itself, and no pilot");

    Answer answer() {
        return switch (status) {
            case 200, 204 -> Answer.SERVED;
            // Signing out ends on the same page.
            case 303 ->
                location.startsWith("/sign-in") && !address.equals("/sign-out") ? Answer.SIGN_IN : Answer.SERVED;
            case 401 -> Answer.SIGN_IN;
            case 403 -> Answer.FORBIDDEN;
            case 404 -> Answer.NOT_FOUND;
            case 410 -> Answer.GONE;
            case 422 -> WRONG_PHASE.matcher(body).find() ? Answer.NOT_NOW : Answer.INVALID;
            default -> Answer.BROKEN;
        };
    }

    String summary() {
        String text =
                body.startsWith("{") ? body : Jsoup.parse(body).select("main").text();
        return "%s (%d) %.160s".formatted(answer(), status, text);
    }
}
