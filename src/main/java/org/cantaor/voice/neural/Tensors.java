package org.cantaor.voice.neural;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Named matrices, as src/train/export.py writes them. Nothing may change them. */
public final class Tensors {
  private static final int MAGIC = 0x434E5457;
  private static final int VERSION = 2;

  private final Map<String, float[][]> matrices = new HashMap<>();

  /** Reads a resource of this package. */
  Tensors(String resource) {
    this(Tensors.class, resource);
  }

  public Tensors(Class<?> beside, String resource) {
    try (InputStream stream = beside.getResourceAsStream(resource)) {
      if (stream == null) {
        throw new IOException("it is missing from the jar");
      }
      read(new DataInputStream(stream));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the network's " + resource + ": " + e, e);
    }
  }

  public float[][] matrix(String name) {
    return Objects.requireNonNull(matrices.get(name), name);
  }

  public float[] vector(String name) {
    return matrix(name)[0];
  }

  private void read(DataInputStream in) throws IOException {
    if (in.readInt() != MAGIC || in.readInt() != VERSION) {
      throw new IOException("it is not of version " + VERSION);
    }
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      float[][] matrix = new float[in.readInt()][in.readInt()];
      byte[] bytes = in.readNBytes(Float.BYTES * matrix.length * matrix[0].length);
      FloatBuffer values = ByteBuffer.wrap(bytes).asFloatBuffer();
      for (float[] row : matrix) {
        values.get(row);
      }
      matrices.put(name, matrix);
    }
  }
}
