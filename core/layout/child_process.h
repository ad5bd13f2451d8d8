#pragma once

#include <QByteArray>

#include <chrono>
#include <functional>

#include <sys/types.h>

namespace qmc {

/// A forked copy of this process that answers one question. libgvc cannot be interrupted, and aborts on some graphs; a
/// child can be killed, and takes nothing with it.
class ChildProcess
{
public:
    using RequestHandler = std::function<QByteArray(const QByteArray &question)>;

    /// `answerer` must take no lock that another thread may hold, malloc's aside. While the child waits, it answers the
    /// `rehearsal`, if there is one, which brings the code into its memory.
    explicit ChildProcess(const RequestHandler &handler, const QByteArray &warmUpRequest = {});
    ~ChildProcess();
    Q_DISABLE_COPY_MOVE(ChildProcess)

    /// Empty unless an answer of that size came in time.
    QByteArray ask(QByteArrayView question, qsizetype answerSize, std::chrono::milliseconds timeout) const;

private:
    pid_t m_child = -1;
    int m_socket = -1;
};

} // namespace qmc
