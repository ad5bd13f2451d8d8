#include "core/device/kernel/kernel_stream.h"

#include "core/device/kernel/buffer_queue.h"
#include "core/device/kernel/kernel_log.h"

#include <QThread>

#include <list>
#include <vector>

#include <poll.h>

namespace qmc {
namespace {

constexpr int pollSliceMs = 50;
constexpr int pauseAfterPollErrorMs = 5;

using Queues = std::list<BufferQueue>;

Fault faultAt(const Queues &queues, const BufferQueue &queue, const Fault &fault)
{
    return &queue == &queues.front() ? fault : asCompanionFault(queue.role().devnode, fault);
}

MaybeFault startAll(const QList<StreamNode> &nodes, Queues &queues)
{
    for (const StreamNode &role : nodes) {
        Result<kernel::Node> node = kernel::Node::open(role.devnode, kernel::Node::Purpose::Change);
        if (!node)
            return queues.empty() ? faultOf(node.failure()) : asCompanionFault(role.devnode, faultOf(node.failure()));
        BufferQueue &queue = queues.emplace_back(std::move(*node), role);
        if (const MaybeFault fault = queue.prepare())
            return faultAt(queues, queue, *fault);
    }
    // Start the requested node last, so that a sensor's start-up error is reported for that node.
    for (auto queue = queues.rbegin(); queue != queues.rend(); ++queue) {
        if (const MaybeFault fault = queue->start())
            return faultAt(queues, *queue, *fault);
    }
    return std::nullopt;
}

MaybeFault runQueues(const QList<StreamNode> &nodes, StreamSession &session)
{
    Queues queues;
    if (MaybeFault fault = startAll(nodes, queues))
        return fault;
    session.begin(queues.front().format(), queues.front().bufferCount());
    std::vector<pollfd> waits;
    for (const BufferQueue &queue : queues)
        waits.push_back({queue.descriptor(), static_cast<short>(queue.role().isOutput ? POLLOUT : POLLIN), 0});
    while (session.isRunning()) {
        if (::poll(waits.data(), waits.size(), pollSliceMs) <= 0)
            continue;
        auto wait = waits.cbegin();
        for (BufferQueue &queue : queues) {
            const int events = (wait++)->revents;
            if (events == 0)
                continue;
            // poll() only reports POLLERR; DQBUF returns the errno.
            if (const MaybeFault fault = queue.cycle(&queue == &queues.front() ? &session : nullptr))
                return faultAt(queues, queue, *fault);
            if ((events & POLLERR) != 0)
                QThread::msleep(pauseAfterPollErrorMs);
        }
    }
    return std::nullopt;
}

} // namespace

MaybeFault streamLocally(const QList<StreamNode> &nodes, StreamSession &session)
{
    KernelLogReader log;
    std::optional<DynamicDebug> debug;
    if (session.options().kernelDebug) {
        if (const std::optional<QString> &obstacle = debug.emplace().obstacle())
            session.warn(*obstacle);
    }
    MaybeFault fault = runQueues(nodes, session);
    session.setKernelLog(log.take());
    return fault;
}

} // namespace qmc
