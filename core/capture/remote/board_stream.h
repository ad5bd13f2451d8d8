#pragma once

#include "core/capture/stream/session.h"

#include <QSet>

namespace qmc {

/// Makes sense of what the stream's script prints, and tells the session. It does no input or output of its own.
class BoardStream
{
public:
    BoardStream(QByteArray tag, QList<StreamNode> nodes, StreamSession &session)
        : m_tag(std::move(tag)), m_nodes(std::move(nodes)), m_session(session)
    {
    }

    void takeLines(const QByteArray &bytes);
    void takeFrameData(const QByteArray &bytes);

    /// Whether the script has printed this mark, such as "ready".
    bool hasSaid(const char *kind) const { return m_said.contains(kind); }
    /// Whether it has said "carried" since the last call.
    bool takeCarried() { return m_said.remove("carried"); }
    bool hasStarted() const { return m_started; }
    /// False while the lines lag far behind the data.
    bool hasRoom() const;
    /// The frame that is to be kept has yet to arrive.
    bool awaitsLastFrame() const;

    const MaybeFault &fault() const { return m_fault; }
    /// The last line that was not the script's: ssh's, or the shell's.
    const QString &complaint() const { return m_complaint; }
    KernelLog kernelLog() const;

private:
    void takeLine(const QByteArray &kind, const QString &text);
    void takeToolLine(qsizetype index, const QString &timedLine);
    void takeArrival(const Arrival &arrival);
    void takeExit(qsizetype index);
    void fail(qsizetype index, const Fault &fault);
    void cutFrames();

    const QByteArray m_tag;
    const QList<StreamNode> m_nodes;
    StreamSession &m_session;
    QByteArray m_partialLine;
    QString m_complaint;
    QSet<QByteArray> m_said;
    QHash<QByteArray, QStringList> m_texts; ///< The last lines of each kind.
    FrameFormat m_format;
    int m_buffers = 0;
    bool m_started = false;
    MaybeFault m_fault;
    qint64 m_goodFrames = 0;
    qint64 m_framesCut = 0;
    bool m_pastGreeting = false;
    QByteArray m_data;
    QList<Arrival> m_written; ///< Those whose bytes are still to be cut from the data.
};

} // namespace qmc
