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

Failure failureAt(const Queues &queues, const BufferQueue &queue, const Failure &failure)
{
    return &queue == &queues.front() ? failure : asCompanionFailure(queue.role().entity, queue.role().devnode, failure);
}

MaybeFailure startAll(const QList<StreamNode> &nodes, Queues &queues)
{
    for (const StreamNode &role : nodes) {
        Result<kernel::Node> node = kernel::Node::open(role.devnode, kernel::Node::Purpose::Change);
        if (!node)
            return queues.empty() ? node.failure() : asCompanionFailure(role.entity, role.devnode, node.failure());
        BufferQueue &queue = queues.emplace_back(std::move(*node), role);
        if (const MaybeFailure failure = queue.prepare())
            return failureAt(queues, queue, *failure);
    }
    // Start the requested node last, so that a sensor's start-up error is reported for that node.
    for (auto queue = queues.rbegin(); queue != queues.rend(); ++queue) {
        if (const MaybeFailure failure = queue->start())
            return failureAt(queues, *queue, *failure);
    }
    return std::nullopt;
}

MaybeFailure runQueues(const QList<StreamNode> &nodes, StreamSession &session)
{
    Queues queues;
    if (MaybeFailure failure = startAll(nodes, queues))
        return failure;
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
            if (const MaybeFailure failure = queue.cycle(&queue == &queues.front() ? &session : nullptr))
                return failureAt(queues, queue, *failure);
            if ((events & POLLERR) != 0)
                QThread::msleep(pauseAfterPollErrorMs);
        }
    }
    return std::nullopt;
}

} // namespace

MaybeFailure streamLocally(const QList<StreamNode> &nodes, StreamSession &session)
{
    KernelLogReader log;
    std::optional<DynamicDebug> debug;
    if (session.options().kernelDebug) {
        if (const std::optional<QString> &obstacle = debug.emplace().obstacle())
            session.warn(*obstacle);
    }
    MaybeFailure failure = runQueues(nodes, session);
    session.setKernelLog(log.take());
    return failure;
}

} // namespace qmc
