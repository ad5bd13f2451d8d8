#pragma once

#include <QByteArray>

#include <atomic>
#include <thread>

namespace qmc::bench {

/// Stands where `ssh -X` would: a display on loopback that passes everything to a local X server, and counts what the
/// client sends.
class Relay
{
public:
    explicit Relay(int displayNumber);
    ~Relay();
    Q_DISABLE_COPY_MOVE(Relay)

    QByteArray display() const { return m_display; }
    qint64 bytesSent() const { return m_bytesSent; }

private:
    void serve(int displayNumber);

    int m_listener;
    QByteArray m_display;
    std::atomic<qint64> m_bytesSent = 0;
    std::thread m_thread;
};

} // namespace qmc::bench
