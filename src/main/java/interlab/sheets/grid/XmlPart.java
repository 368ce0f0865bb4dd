package interlab.sheets.grid;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.io.input.XmlStreamReader;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;

/** A cursor over the elements of one XML file in a workbook. Namespaces are ignored, so Strict files read too. */
final class XmlPart implements AutoCloseable {
    /** The parser holds a whole tag in memory; a cell holds 32,767 characters at most. */
    private static final int MAX_TOKEN = 1 << 20;

    private static final int MAX_DEPTH = 64;

    private final InputStream in;
    private final XMLStreamReader xml;
    private int tokenBytes;
    private int depth;

    XmlPart(InputStream source) throws IOException, XMLStreamException {
        in = new ProxyInputStream(source) {
            @Override
            protected void afterRead(int count) {
                tokenBytes += count;
                if (tokenBytes > MAX_TOKEN) {
                    throw UnreadableFileException.tooManyCells();
                }
            }
        };
        XMLInputFactory withoutEntities = XMLHelper.newXMLInputFactory();
        // Left to decode by itself, the JDK's parser prints to standard error when it meets a bad byte.
        xml = withoutEntities.createXMLStreamReader(
                XmlStreamReader.builder().setInputStream(in).get());
    }

    /** Moves to the next element; false at the end of the file. */
    boolean next() throws XMLStreamException {
        return nextWithin(0);
    }

    /** Moves to the next element inside the one that was at this {@link #depth()}; false once that has ended. */
    boolean nextWithin(int parent) throws XMLStreamException {
        while (depth >= parent && xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                tokenBytes = 0;
                if (++depth > MAX_DEPTH) {
                    throw UnreadableFileException.damaged();
                }
                return true;
            }
            depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        }
        return false;
    }

    int depth() {
        return depth;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Empty if the element has no such attribute. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    String text() throws XMLStreamException {
        depth--;
        return xml.getElementText();
    }

    /** The runs of a formatted string, joined, without their phonetic guides. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        for (int parent = depth; nextWithin(parent); ) {
            phonetic |= is("rPh");
            if (is("t") && !phonetic && text.length() < MAX_TOKEN) {
                text.append(text());
            }
        }
        return text.indexOf("_x") < 0 ? text.toString() : new XSSFRichTextString(text.toString()).getString();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
