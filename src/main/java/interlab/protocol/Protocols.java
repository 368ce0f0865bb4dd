package interlab.protocol;

import interlab.design.Designs;
import interlab.design.Protocol;
import interlab.files.FileReference;
import interlab.forms.Refusal;
import interlab.forms.Upload;
import interlab.platform.Digests;
import interlab.study.Action;
import interlab.study.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.stream.Stream;

@ApplicationScoped
public class Protocols {
    private final Designs designs;

    Protocols(Designs designs) {
        this.designs = designs;
    }

    public void write(Actor actor, Protocol protocol, String seen) {
        designs.change(actor, Action.AMEND_DESIGN, "Wrote the protocol", design -> {
            Refusal.ifChanged(seen, Digests.ofJson(design.protocol()));
            return design.with(protocol);
        });
    }

    public void attach(Actor actor, Upload upload) {
        if (upload.content().length == 0) {
            throw new Refusal("file", upload.name() + " is empty. Save it again and choose it once more.");
        }
        designs.change(actor, Action.AMEND_DESIGN, "Attached " + upload.name(), design -> {
            if (design.attachments().stream().anyMatch(file -> file.name().equals(upload.name()))) {
                throw new Refusal(
                        "file", upload.name() + " is attached already. Remove it first, or rename the new file.");
            }
            return design.withAttachments(
                    Stream.concat(design.attachments().stream(), Stream.of(FileReference.store(upload)))
                            .toList());
        });
    }

    void detach(Actor actor, FileReference file) {
        designs.change(
                actor,
                Action.AMEND_DESIGN,
                "Removed the attachment " + file.name(),
                design -> design.withAttachments(design.attachments().stream()
                        .filter(other -> !other.equals(file))
                        .toList()));
    }
}
