package interlab.sheets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import org.apache.poi.ooxml.POIXMLProperties;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** What all workbooks that Interlab writes have in common. */
final class Workbooks {
    private Workbooks() {}

    /** Without author or time of creation, by which a workbook could be traced to a laboratory. */
    static XSSFWorkbook anonymous() {
        XSSFWorkbook workbook = new XSSFWorkbook();
        POIXMLProperties.CoreProperties properties = workbook.getProperties().getCoreProperties();
        properties.setCreator("Interlab");
        properties.setCreated(Optional.empty());
        return workbook;
    }

    static byte[] bytes(Workbook workbook) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        workbook.write(out);
        return out.toByteArray();
    }
}
