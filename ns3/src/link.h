// A link from when it comes up until it goes down: two of ns-3's point-to-point devices, and a delay that changes.
#pragma once

#include <ns3/drop-tail-queue.h>
#include <ns3/node.h>
#include <ns3/point-to-point-channel.h>
#include <ns3/point-to-point-net-device.h>

#include <functional>

/** Packets of every workload, by why they were lost. */
struct Losses {
  uint64_t queueFull = 0, linkDown = 0, noRoute = 0;
};

class Link : public ns3::PointToPointChannel {
 public:
  Link(std::function<ns3::Time()> delay, Losses* losses) : m_delay(delay), m_losses(losses) {}

  /** Call it for each of the two ends. Error models, traces and other queues belong here. */
  void AddEnd(ns3::Ptr<ns3::Node> node, uint32_t queuePackets, ns3::NetDevice::ReceiveCallback receive) {
    const auto queue = ns3::CreateObject<ns3::DropTailQueue<ns3::Packet>>();
    queue->SetMaxSize(ns3::QueueSize(ns3::PACKETS, queuePackets));
    const auto device = ns3::CreateObject<ns3::PointToPointNetDevice>();
    device->SetAddress(ns3::Mac48Address::Allocate());
    device->SetQueue(queue);
    node->AddDevice(device);
    device->SetReceiveCallback(receive);
    device->Attach(this);
  }

  void SetMbps(double mbps) {
    const ns3::DataRate rate(std::max<uint64_t>(1, std::llround(1e6 * mbps)));
    for (const int end : {0, 1}) GetPointToPointDevice(end)->SetDataRate(rate);
  }

  void Send(int end, ns3::Ptr<ns3::Packet> packet, uint16_t protocol) {
    if (!GetPointToPointDevice(end)->Send(packet, ns3::Address(), protocol)) m_losses->queueFull++;
  }

  /** What waits in its queues is lost now, and what is on its way is lost on arrival. */
  void TakeDown() {
    m_isUp = false;
    for (const int end : {0, 1}) {
      const auto queue = GetPointToPointDevice(end)->GetQueue();
      m_losses->linkDown += queue->GetNPackets();
      queue->Flush();
    }
  }

  bool TransmitStart(ns3::Ptr<const ns3::Packet> packet, ns3::Ptr<ns3::PointToPointNetDevice> sender,
                     ns3::Time sending) override {
    const auto receiver = GetPointToPointDevice(sender == GetPointToPointDevice(0) ? 1 : 0);
    ns3::Simulator::ScheduleWithContext(receiver->GetNode()->GetId(), sending + m_delay(), &Link::Arrive, this,
                                        receiver, packet->Copy());
    return true;
  }

 private:
  void Arrive(ns3::Ptr<ns3::PointToPointNetDevice> receiver, ns3::Ptr<ns3::Packet> packet) {
    if (m_isUp) receiver->Receive(packet);
    else m_losses->linkDown++;
  }

  std::function<ns3::Time()> m_delay;
  Losses* m_losses;
  bool m_isUp = true;
};
