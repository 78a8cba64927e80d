package org.wayout.server.internal.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayout.common.internal.InputException;

/**
 * Runs jobs one at a time in another JVM. That starts with the first job and stays a while, so that
 * an editor does not wait for it at every stroke. A job that kills it costs only that job.
 */
public final class WorkerProcess implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WorkerProcess.class);
  private static final int JOB_SECONDS = 100;
  private static final int IDLE_SECONDS = 300;
  private static final int OUT_OF_MEMORY_STATUS = 3;
  private static final int LONGEST_MESSAGE_BYTES = 1 << 20;

  private final String heapFlag;
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(1, WorkerProcess::timerThread);
  private volatile @Nullable Process process;
  private @Nullable Future<?> dismissal;

  /**
   * @param heapFlag the option of Java that limits the worker's memory
   */
  public WorkerProcess(String heapFlag) {
    this.heapFlag = heapFlag;
    timer.setRemoveOnCancelPolicy(true);
  }

  /**
   * The job's outputs, its {@link InputException}, or a {@link JobFailedException}. It closes the
   * inputs.
   */
  public synchronized List<Spool> run(Class<? extends Job> job, Spool... inputs) {
    try {
      Process worker = worker();
      Future<?> deadline = timer.schedule(() -> end(worker), JOB_SECONDS, TimeUnit.SECONDS);
      try {
        send(new DataOutputStream(worker.getOutputStream()), job, inputs);
        return receive(new DataInputStream(worker.getInputStream()));
      } catch (IOException e) {
        throw failure(worker);
      } finally {
        deadline.cancel(false);
        dismissal = timer.schedule(() -> end(worker), IDLE_SECONDS, TimeUnit.SECONDS);
      }
    } catch (RejectedExecutionException closed) {
      close();
      throw new JobFailedException("the gateway is stopping", false);
    } finally {
      List.of(inputs).forEach(Spool::close);
    }
  }

  private Process worker() {
    Process running = process;
    if (dismissal != null && dismissal.cancel(false) && running != null && running.isAlive()) {
      return running;
    }
    try {
      Process started =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  heapFlag,
                  "-Xms16m",
                  "-XX:+UseSerialGC",
                  "-XX:+ExitOnOutOfMemoryError",
                  "-XX:+DisplayVMOutputToStderr",
                  "-Xlog:disable",
                  "-Djava.awt.headless=true",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Worker.class.getName())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      process = started;
      return started;
    } catch (IOException e) {
      throw new JobFailedException("the gateway cannot start a worker: " + e.getMessage(), false);
    }
  }

  private static void send(DataOutputStream out, Class<? extends Job> job, Spool... inputs)
      throws IOException {
    out.writeUTF(job.getName());
    out.writeInt(inputs.length);
    for (Spool input : inputs) {
      out.writeInt(Math.toIntExact(input.size()));
      input.stream().transferTo(out);
    }
    out.flush();
  }

  private List<Spool> receive(DataInputStream in) throws IOException {
    List<Spool> outputs = new ArrayList<>();
    Worker.Outcome outcome;
    try {
      outcome = Worker.Outcome.valueOf(in.readUTF());
      for (int left = in.readInt(); left > 0; left--) {
        int size = in.readInt();
        outputs.add(Spool.take(in, size));
        if (outputs.get(outputs.size() - 1).size() < size) {
          throw new EOFException();
        }
      }
    } catch (IllegalArgumentException garbled) {
      throw new IOException(garbled);
    } catch (IOException | InputException e) {
      outputs.forEach(Spool::close);
      if (e instanceof InputException) {
        // The rest of this answer would be taken for the next.
        end(Objects.requireNonNull(process));
      }
      throw e;
    }
    if (outcome == Worker.Outcome.DONE) {
      return outputs;
    }
    Spool why = outputs.get(0);
    String message = new Spool(why.stream(), Math.min(why.size(), LONGEST_MESSAGE_BYTES)).text();
    if (outcome == Worker.Outcome.REFUSED) {
      throw new InputException(message);
    }
    LOG.error("A job failed in the worker: {}", message);
    throw new JobFailedException("the gateway failed at this; its log says why", false);
  }

  private static JobFailedException failure(Process worker) {
    // A worker that is on its way out must be left to give its own status.
    worker.onExit().completeOnTimeout(worker, 2, TimeUnit.SECONDS).join();
    end(worker);
    boolean outOfMemory = worker.exitValue() == OUT_OF_MEMORY_STATUS;
    String lack = outOfMemory ? "memory" : "memory or time";
    return new JobFailedException(
        "this takes more %s than the gateway can spare; make it smaller, or work on the file with the wayout command on a PC"
            .formatted(lack),
        outOfMemory);
  }

  private static void end(Process worker) {
    worker.destroyForcibly().onExit().join();
  }

  private static Thread timerThread(Runnable work) {
    var thread = new Thread(work, "wayout-worker-timer");
    thread.setDaemon(true);
    return thread;
  }

  /** Also ends a job that is running. */
  @Override
  public void close() {
    timer.shutdownNow();
    Process running = process;
    if (running != null) {
      end(running);
    }
  }
}
