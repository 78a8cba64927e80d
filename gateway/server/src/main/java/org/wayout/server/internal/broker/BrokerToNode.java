package org.wayout.server.internal.broker;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.mqtt.MqttDecoder;
import io.netty.handler.codec.mqtt.MqttEncoder;
import org.wayout.mqtt.internal.connection.MqttConnection;

/** Passes Moquette's packets out to a node, whole, so that the door's own can go between them. */
@SuppressWarnings("FutureReturnValueIgnored") // Netty reports failures to the pipeline.
final class BrokerToNode extends ChannelInboundHandlerAdapter {
  private static final int MAX_BACKLOG_BYTES = 2 * MqttConnection.MAX_PACKET_BYTES;

  private final Channel node;

  BrokerToNode(Channel node) {
    this.node = node;
  }

  @Override
  public void handlerAdded(ChannelHandlerContext ctx) {
    ctx.pipeline().addFirst(new MqttDecoder(MqttConnection.MAX_PACKET_BYTES), MqttEncoder.INSTANCE);
  }

  @Override
  public void channelRead(ChannelHandlerContext ctx, Object packet) {
    node.writeAndFlush(packet);
    // A node that has stopped reading starts afresh, rather than get old commands late.
    if (node.bytesBeforeWritable() > MAX_BACKLOG_BYTES) {
      ctx.close();
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
    ctx.close();
  }
}
