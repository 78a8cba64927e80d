package org.wayout.tests.bench.live;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.stream.Collectors.groupingBy;

import io.netty.bootstrap.Bootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.mqtt.MqttDecoder;
import io.netty.handler.codec.mqtt.MqttEncoder;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.wayout.mqtt.internal.connection.MqttConnection;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Sensor;

/**
 * A stand-in with a connection of its own for every node of a building, all on one thread. Each
 * reports once a second, at a random moment of its own.
 */
final class Swarm implements AutoCloseable {
  static final StandIn.World CALM = (sensor, nowNs) -> 21;

  private final EventLoopGroup thread = new NioEventLoopGroup(1);
  private final Random random = new Random(1);
  private final List<StandIn> nodes;
  private final int port;
  private volatile StandIn.World world = CALM;
  private volatile boolean reporting;
  private long samples;

  Swarm(Building building, int loopbackPort) {
    port = loopbackPort;
    Map<String, List<Sensor>> sensors =
        building.sensors().stream().collect(groupingBy(Sensor::node));
    nodes =
        building.nodeIds().stream()
            .map(id -> new StandIn(building.id(), id, sensors.getOrDefault(id, List.of()), this))
            .toList();
    for (StandIn node : nodes) {
      connectLater(node);
      var unused =
          thread.scheduleAtFixedRate(
              () -> samples += reporting ? node.reportOneSecond() : 0,
              random.nextInt(1_000_000),
              1_000_000,
              MICROSECONDS);
    }
  }

  StandIn.World world() {
    return world;
  }

  void liveIn(StandIn.World other) {
    world = other;
  }

  void report(boolean on) {
    reporting = on;
  }

  /** Whether every node is connected and has its setup. */
  boolean wired() {
    return ask(() -> nodes.stream().allMatch(StandIn::wired));
  }

  long samplesSent() {
    return ask(() -> samples);
  }

  /** Drops so many connections, which come back within a second. */
  void hangUp(int count) {
    thread.execute(() -> random.ints(count, 0, nodes.size()).forEach(i -> nodes.get(i).hangUp()));
  }

  /** Runs on the nodes' thread, which is also the world's. */
  <T> T ask(Callable<T> question) {
    return thread.submit(question).syncUninterruptibly().getNow();
  }

  void connectLater(StandIn node) {
    if (!thread.isShuttingDown()) {
      var unused = thread.schedule(() -> connect(node), random.nextInt(1000), MILLISECONDS);
    }
  }

  private void connect(StandIn node) {
    var pipeline =
        new ChannelInitializer<Channel>() {
          @Override
          protected void initChannel(Channel channel) {
            var decoder = new MqttDecoder(MqttConnection.MAX_MESSAGE_BYTES);
            channel.pipeline().addLast(decoder, MqttEncoder.INSTANCE, node);
          }
        };
    new Bootstrap()
        .group(thread)
        .channel(NioSocketChannel.class)
        .option(ChannelOption.TCP_NODELAY, true)
        .handler(pipeline)
        .connect(InetAddress.getLoopbackAddress(), port)
        .addListener(
            attempt -> {
              if (!attempt.isSuccess()) {
                connectLater(node);
              }
            });
  }

  @Override
  public void close() {
    thread.shutdownGracefully(0, 2000, MILLISECONDS).syncUninterruptibly();
  }
}
