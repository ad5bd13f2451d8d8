#pragma once

#include <QObject>

namespace qmc {

/// While it lives, the first Ctrl+C, SIGTERM or SIGHUP becomes a signal in the event loop, so that a stream can be
/// stopped in order. A second one ends the program as usual. There can be one at a time.
class StopSignals : public QObject
{
    Q_OBJECT

public:
    explicit StopSignals(QObject *parent = nullptr);
    ~StopSignals() override;

signals:
    void caught(int number);
};

} // namespace qmc
