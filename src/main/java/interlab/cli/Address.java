package interlab.cli;

import interlab.cli.database.StartupException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;

/** Where the portal listens. */
record Address(String host, InetAddress ip, int port) {
    static final String LOOPBACK = "127.0.0.1";

    static Address resolve(String host, int port) {
        if (host.isBlank()) {
            throw new StartupException("The host is empty. Give --host a name or address of this computer.");
        }
        try {
            return new Address(host, InetAddress.getByName(host), port);
        } catch (UnknownHostException e) {
            throw new StartupException(
                    "The host " + host + " is unknown. Give --host a name or address of this computer.", e);
        }
    }

    /** The framework would find out too, but only after starting the database and migrating it. */
    void requireFree() {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(ip, port));
        } catch (IOException e) {
            String reason = String.valueOf(e.getMessage());
            throw new StartupException(
                    reason.contains("in use")
                            ? "Port " + port + " on " + host + " is in use. Choose another with --port."
                            : "Cannot listen on " + host + ", port " + port + ": " + reason + ".",
                    e);
        }
    }

    String url() {
        if (ip.isAnyLocalAddress()) {
            return "http://localhost:" + port;
        }
        boolean bareIpv6 = host.contains(":") && !host.startsWith("[");
        return "http://" + (bareIpv6 ? "[" + host + "]" : host) + ":" + port;
    }
}
