package interlab.security.routes;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The routes that the compiled classes declare. */
final class Routes {
    private Routes() {}

    static List<String> declared() {
        return new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("interlab").stream()
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                        .flatMap(method -> of(method.reflect()))
                        .toList();
    }

    /** Without the names and patterns of its parameters, which the table chooses for itself. */
    static String key(String method, String path) {
        return method + " "
                + path.replaceAll("\\{(?:[^{}]|\\{[^{}]*})*}", "{}")
                        .replaceFirst("\\?.*", "")
                        .replaceAll("/+", "/")
                        .replaceFirst("(?<=.)/$", "");
    }

    private static Stream<String> of(Method method) {
        return Arrays.stream(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb -> key(verb.value(), path(method.getDeclaringClass()) + path(method)));
    }

    private static String path(AnnotatedElement element) {
        Path path = element.getAnnotation(Path.class);
        return path == null ? "" : "/" + path.value();
    }
}
