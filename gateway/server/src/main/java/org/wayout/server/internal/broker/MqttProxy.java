package org.wayout.server.internal.broker;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.mqtt.MqttDecoder;
import io.netty.handler.codec.mqtt.MqttEncoder;
import io.netty.handler.ssl.SslHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import org.wayout.common.internal.InputException;
import org.wayout.mqtt.internal.connection.Endpoint;
import org.wayout.protocol.internal.message.Channel;
import org.wayout.server.internal.access.EnrolledNodes;
import org.wayout.server.internal.access.SiteAuthority;

/**
 * The embedded broker's only way in from the network: TLS, for enrolled nodes. It stands in front
 * of Moquette because Moquette lets wills past its ACL, lets any client take another's id, and has
 * one queue that a single flooding client can fill.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Netty reports failures to the pipeline.
public final class MqttProxy implements Broker {
  private static final int MAX_PACKET_BYTES = Channel.MAX_BYTES + 4096;
  private static final int MAX_STRANGERS_PER_ADDRESS = 32;

  private final EmbeddedBroker inside;
  private final SSLContext tls;
  private final AcceptedLogins admitted;
  private final RefusalLog refusals = new RefusalLog();
  private final Map<InetAddress, Integer> strangers = new ConcurrentHashMap<>();
  private final EventLoopGroup loops =
      new NioEventLoopGroup(2, new DefaultThreadFactory("door", true));

  /** Handshakes are slow on a Pi, and must not hold up the readings of nodes that are in. */
  private final ExecutorService handshakes =
      Executors.newSingleThreadExecutor(new DefaultThreadFactory("handshakes", true));

  private final InetSocketAddress address;

  /** Opens the door, which from then on owns the broker behind it. Port 0 takes a free one. */
  public MqttProxy(EmbeddedBroker inside, Path dataFolder, String host, int port) {
    this.inside = inside;
    tls = SiteAuthority.open(dataFolder).serverContext();
    admitted = new AcceptedLogins(new EnrolledNodes(dataFolder));
    ChannelFuture bound =
        new ServerBootstrap()
            .group(loops)
            .channel(NioServerSocketChannel.class)
            .option(ChannelOption.SO_BACKLOG, 2048)
            .childOption(ChannelOption.TCP_NODELAY, true)
            .childHandler(
                new ChannelInitializer<SocketChannel>() {
                  @Override
                  protected void initChannel(SocketChannel channel) {
                    receive(channel);
                  }
                })
            .bind(host, port)
            .awaitUninterruptibly();

    if (!bound.isSuccess()) {
      stopThreads();
      throw new InputException(
          "nodes cannot be served on %s port %d: %s; check --listen, or choose --mqtts-port"
              .formatted(host, port, bound.cause().getMessage()),
          bound.cause());
    }
    address = (InetSocketAddress) bound.channel().localAddress();
    loops.scheduleWithFixedDelay(admitted::refresh, 500, 500, TimeUnit.MILLISECONDS);
  }

  private void receive(SocketChannel channel) {
    InetAddress from = channel.remoteAddress().getAddress();
    var visit = new MqttProxySession(from.getHostAddress(), admitted, inside.endpoint(), refusals);
    int waiting = strangers.merge(from, 1, Integer::sum);
    visit
        .known()
        .thenRun(() -> strangers.computeIfPresent(from, (same, n) -> n == 1 ? null : n - 1));
    channel.closeFuture().addListener(closed -> visit.known().complete(null));
    if (waiting > MAX_STRANGERS_PER_ADDRESS) {
      refusals.count(RefusalLog.Reason.FLOOD, from.getHostAddress());
      channel.close();
      return;
    }
    SSLEngine engine = tls.createSSLEngine();
    engine.setUseClientMode(false);
    channel
        .pipeline()
        .addLast(
            new SslHandler(engine, handshakes),
            new MqttDecoder(MAX_PACKET_BYTES),
            MqttEncoder.INSTANCE,
            visit);
  }

  public int port() {
    return address.getPort();
  }

  @Override
  public Endpoint endpoint() {
    return inside.endpoint();
  }

  @Override
  public List<String> describe() {
    InetAddress host = address.getAddress();
    List<String> lines = new ArrayList<>(inside.describe());
    lines.add(
        "Enrolled nodes: TLS on port %d of %s"
            .formatted(port(), host.isAnyLocalAddress() ? "every address" : host.getHostAddress()));
    return lines;
  }

  @Override
  public Map<String, Long> refusals() {
    return refusals.totals();
  }

  private void stopThreads() {
    loops.shutdownGracefully(0, 2, TimeUnit.SECONDS).awaitUninterruptibly(5000);
    handshakes.shutdownNow();
  }

  @Override
  public void close() {
    stopThreads();
    inside.close();
  }
}
