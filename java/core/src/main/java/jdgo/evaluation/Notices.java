package jdgo.evaluation;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Warnings and remarks about a run. Each becomes a sentence of the final message, and a host also
 * shows some at once.
 */
public final class Notices {
  /** One sentence. */
  public static final class Notice {
    private final String channel;
    private final String text;

    private Notice(String channel, String text) {
      this.channel = channel;
      this.text = text;
    }

    /** A warning's identifier, "news" for a line to print, or "remark". */
    public String channel() {
      return channel;
    }

    /** Whether it is a warning. */
    public boolean isWarning() {
      return channel.startsWith("dgo:");
    }

    /** The words. */
    public String text() {
      return text;
    }
  }

  private final List<Notice> notices = new CopyOnWriteArrayList<>();

  /** Adds a sentence for the final message only. */
  public void remark(String text) {
    notices.add(new Notice("remark", text));
  }

  /** Adds a sentence that a host prints, unless the user asked for silence. */
  public void announce(String text) {
    notices.add(new Notice("news", text));
  }

  /** Adds a warning of the given kind, such as {@code "infeasible"}. */
  public void warn(String kind, String text) {
    notices.add(new Notice("dgo:" + kind, text));
  }

  /** The notices so far, in their order. Any thread may read them. */
  public List<Notice> all() {
    return notices;
  }
}
