package meb.teach.program;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import meb.io.format.Json;
import meb.model.Network;
import meb.solve.Job;

/** The JSON object that a program reads. */
final class ProgramInput {
  private ProgramInput() {}

  /** Some 15 MB for 1,000 nodes. */
  static byte[] of(Job job) throws IOException {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    Network network = job.network();
    int size = network.size();
    try (JsonGenerator json =
        Json.MAPPER
            .writer()
            .with(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .createGenerator(stream)) {
      json.writeStartObject();
      json.writeNumberField("source", network.source());
      json.writeNumberField("seed", job.seed());
      json.writeObjectField("x", network.nodes().stream().map(node -> node.x()).toList());
      json.writeObjectField("y", network.nodes().stream().map(node -> node.y()).toList());
      json.writeObjectField(
          "needed",
          IntStream.range(0, size)
              .mapToObj(node -> node != network.source() && network.needs(node))
              .toList());
      json.writeArrayFieldStart("cost");
      for (int from = 0; from < size; from++) {
        json.writeStartArray();
        for (int to = 0; to < size; to++) {
          double cost = from == to ? 0 : network.cost(from, to);
          if (Double.isFinite(cost) && network.node(from).alive() && network.node(to).alive()) {
            json.writeNumber(cost);
          } else {
            json.writeNull();
          }
        }
        json.writeEndArray();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
    return stream.toByteArray();
  }
}
