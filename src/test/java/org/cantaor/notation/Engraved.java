package org.cantaor.notation;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** MusicXML, read back with none of the product's code. */
public record Engraved(Element root) {
  public static Engraved read(byte[] xml) throws Exception {
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
    parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    return new Engraved(
        parsers.newDocumentBuilder().parse(new ByteArrayInputStream(xml)).getDocumentElement());
  }

  static Engraved of(Score score) throws Exception {
    return read(bytes(score, "A title"));
  }

  static byte[] bytes(Score score, String title) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MusicXml.write(score, Heading.english(title), out);
    return out.toByteArray();
  }

  public List<Engraved> all(String name) {
    NodeList found = root.getElementsByTagName(name);
    return IntStream.range(0, found.getLength())
        .mapToObj(at -> new Engraved((Element) found.item(at)))
        .toList();
  }

  public List<String> texts(String name) {
    return all(name).stream().map(found -> found.root.getTextContent()).toList();
  }

  boolean has(String name) {
    return !all(name).isEmpty();
  }

  int number(String name) {
    return has(name) ? Integer.parseInt(texts(name).get(0)) : 0;
  }

  boolean hasType(String name, String type) {
    return all(name).stream().anyMatch(found -> found.root.getAttribute("type").equals(type));
  }

  /** Tied notes count once. */
  public List<Integer> keys() {
    return all("note").stream()
        .filter(note -> note.has("pitch") && !note.hasType("tie", "stop"))
        .map(
            note ->
                12 * (note.number("octave") + 1)
                    + "C D EF G A B".indexOf(note.texts("step").get(0))
                    + note.number("alter"))
        .toList();
  }

  /**
   * Each measure's values: 4 is a quarter and 8. a dotted eighth. r is a rest, g a grace note, t a
   * triplet and ~ a tie, and brackets are a beam.
   */
  List<String> rhythm() {
    List<String> bars = new ArrayList<>();
    for (Engraved measure : all("measure")) {
      bars.add(measure.all("note").stream().map(Engraved::value).collect(Collectors.joining(" ")));
    }
    return bars;
  }

  private String value() {
    if (has("grace") || !has("type")) {
      return has("grace") ? "g" : "r";
    }
    int value =
        1 << List.of("whole", "half", "quarter", "eighth", "16th").indexOf(texts("type").get(0));
    String beam = has("beam") ? texts("beam").get(0) : "";
    return (beam.equals("begin") ? "[" : "")
        + (has("rest") ? "r" : "")
        + value
        + (has("dot") ? "." : "")
        + (has("time-modification") ? "t" : "")
        + (hasType("tie", "start") ? "~" : "")
        + (beam.equals("end") ? "]" : "");
  }
}
