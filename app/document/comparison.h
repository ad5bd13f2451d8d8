#pragma once

#include "app/document/document.h"
#include "core/plan/diff.h"

namespace qmc {

/// Keeps the differences between the document and another source, or an earlier state, current.
class Comparison : public QObject
{
    Q_OBJECT

public:
    explicit Comparison(Document &document);

    void start(const QString &source);
    void start(const QString &name, const Topology &state);
    void stop();

    /// The other source or state; empty while there is no comparison.
    std::optional<QString> name() const { return m_name; }
    const Topology &other() const { return m_other; }
    const QList<Difference> &differences() const { return m_differences; }

signals:
    /// It has started or stopped. The differences follow the document's topologyChanged() without a signal.
    void changed();
    void failed(const qmc::Failure &failure);
    /// For a view to emit: the user wants the device to be as the other one is.
    void restoreRequested();

private:
    void startWith(const QString &name, const std::function<Result<Topology>(const DeviceInfo &)> &readOther);
    void update();

    Document &m_document;
    LatestJob m_reading;
    std::optional<QString> m_name;
    Topology m_other;
    QList<Difference> m_differences;
};

} // namespace qmc
