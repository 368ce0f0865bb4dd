package interlab.demo;

import interlab.accounts.Account;
import interlab.accounts.Accounts;
import interlab.accounts.FirstAdministrator;
import interlab.accounts.Password;
import interlab.accounts.Person;
import interlab.accounts.Rights;
import interlab.platform.Digests;
import interlab.recruiting.Laboratory;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;

/** The demo's invented people. */
record Cast(Account coordinator, Account statistician, Account advisor, Account taskGroup, List<Site> sites) {

    /** An invented laboratory with its supervisor. */
    record Site(String name, Account supervisor) {}

    private static final Rights BY_INVITATION = new Rights(true, false, false, false);
    private static final List<List<String>> SITES = List.of(
            List.of("Example Analytical, Dayton", "Lena Novak"),
            List.of("Example Bay Testing, Oakland", "Omar Haddad"),
            List.of("Example Clinical Labs, Leeds", "Priya Raman"),
            List.of("Example Institute of Chemistry, Łódź", "Marek Zieliński"),
            List.of("Example Materials Center, Osaka", "Yuki Tanaka"),
            List.of("Example Public Health Laboratory, Halifax", "Grace Okafor"),
            List.of("Example Reference Laboratory, São Paulo", "João Almeida"),
            List.of("Example University, Uppsala", "Sofia Lindqvist"),
            List.of("Example Valley Water Authority, Fresno", "Victor Ruiz"),
            List.of("Example Works Laboratory, Durban", "Wandile Dlamini"),
            List.of("Example X-Ray and Chemical, Lyon", "Xavier Petit"),
            List.of("Example Yard Testing, Perth", "Yvonne Clarke"),
            List.of("Example Zonal Laboratory, Pune", "Zoya Kulkarni"));

    static Cast assemble(FirstAdministrator first, Accounts accounts) {
        Account administrator = first.create(person("Alex Morgan"), new Password(Digests.newSecret()));
        BiFunction<String, Rights, Account> add = (name, rights) -> {
            Account account = accounts.create(administrator, person(name), rights);
            accounts.verify(account);
            return account;
        };
        return new Cast(
                add.apply("Carla Reyes", new Rights(true, false, true, false)),
                add.apply("Samir Patel", BY_INVITATION),
                add.apply("Ruth Adler", new Rights(true, false, false, true)),
                add.apply("Tom Becker", BY_INVITATION),
                SITES.stream()
                        .map(site -> new Site(site.get(0), add.apply(site.get(1), BY_INVITATION)))
                        .toList());
    }

    static Person person(String name) {
        String first = Normalizer.normalize(name.substring(0, name.indexOf(' ')), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
        return new Person(name, first.toLowerCase(Locale.ROOT) + "@example.org");
    }

    static Person person(Account account) {
        return new Person(account.name(), account.email());
    }

    Account supervisorOf(Laboratory laboratory) {
        return sites.stream()
                .filter(site -> site.name.equals(laboratory.name()))
                .findFirst()
                .orElseThrow()
                .supervisor;
    }
}
