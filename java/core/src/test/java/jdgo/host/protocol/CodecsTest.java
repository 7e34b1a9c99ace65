package jdgo.host.protocol;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import jdgo.evaluation.OutputKind;
import jdgo.evaluation.OutputLayout;
import jdgo.evaluation.QueueBackend;
import jdgo.evaluation.RawBatch;
import jdgo.evaluation.RequestedOutputs;
import jdgo.model.DgoException;
import jdgo.session.Rendezvous;
import org.junit.jupiter.api.Test;

class CodecsTest {
  /** A queue that the test answers through the codec. */
  private static QueueBackend queue(RequestedOutputs wanted, int... indices) {
    QueueBackend queue = new Rendezvous();
    RawBatch batch = new RawBatch(1, new OutputLayout());
    IntStream.range(0, 3).forEach(i -> batch.request(batch.add(new double[] {i}), wanted));
    IntStream.of(indices).forEach(i -> queue.submit(batch, i));
    return queue;
  }

  @Test
  void aReplyHoldsAllFThenAllGThenAllH() {
    QueueBackend queue = queue(RequestedOutputs.BOTH, 2, 0, 1);
    assertEquals(
        2, ReplyCodec.store(new double[] {2, 2, 1, 10, 20, 11, 12, 21, 22, 13, 23}, queue));
    RawBatch batch = queue.batch();
    assertEquals(10, batch.value(2));
    assertArrayEquals(new double[] {21, 22}, batch.get(0, OutputKind.G));
    assertArrayEquals(new double[] {23}, batch.get(0, OutputKind.H));
    assertFalse(batch.isAnswered(1));
  }

  @Test
  void aFailedPointKeepsItsPlaceInTheReply() {
    QueueBackend queue = queue(RequestedOutputs.CONSTRAINTS, 0, 1);
    queue.batch().fail(0, "no mesh");
    ReplyCodec.store(new double[] {2, 1, 0, Double.NaN, 5}, queue);
    assertFalse(queue.batch().has(0, OutputKind.G));
    assertFalse(queue.batch().has(1, OutputKind.F));
    assertArrayEquals(new double[] {5}, queue.batch().get(1, OutputKind.G));
  }

  @Test
  void constraintsOfAnotherLengthAreRefused() {
    QueueBackend queue = queue(RequestedOutputs.CONSTRAINTS, 0);
    ReplyCodec.store(new double[] {1, 1, 0, 5}, queue);
    assertEquals(
        "dgo:constraint",
        assertThrows(
                DgoException.class, () -> ReplyCodec.store(new double[] {1, 2, 0, 5, 6}, queue))
            .id());
  }

  @Test
  void nestedValuesSurviveBothDirections() {
    String text = "Paulavi\u010dius \ud83d\ude00 %s\n";
    Matrix matrix = Matrix.ofColumns(2, new double[] {1, -0.0, Double.NaN, 4, 5, 1e-320});
    Map<?, ?> back =
        (Map<?, ?>)
            ValueCodec.unpack(
                ValueCodec.reply(
                    () ->
                        ValueCodec.struct(
                            "text", text, "cell", Arrays.asList(matrix, null, true))));
    List<?> cell = (List<?>) back.get("cell");
    assertEquals(text, back.get("text"));
    assertArrayEquals(matrix.toColumns(), ((Matrix) cell.get(0)).toColumns());
    assertNull(cell.get(1));
    assertTrue(((Matrix) cell.get(2)).logical);
  }

  @Test
  void anErrorBecomesDataWithItsIdentifier() {
    DgoException error = new DgoException("bounds", "D is empty.");
    double[] reply =
        ValueCodec.reply(
            () -> {
              throw error;
            });
    assertArrayEquals(ValueCodec.error(error), reply);
    assertEquals("dgo:bounds", ValueCodec.unpack(Arrays.copyOfRange(reply, 3, reply.length)));
  }
}
