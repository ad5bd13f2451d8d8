#pragma once

#include "core/source/source.h"

#include <QCommandLineParser>

namespace qmc {

/// A command line with the options that every subcommand and the window share: --help, --device, --read-only and
/// --verbose.
class Arguments : public QCommandLineParser
{
public:
    /// Empty for the window.
    explicit Arguments(const QString &subcommand);

    /// The exit status when there is nothing more to do: after --help, or bad usage.
    std::optional<int> read(const QStringList &arguments, qsizetype minPositional, qsizetype maxPositional);

    QString positional(qsizetype index) const { return positionalArguments().value(index); }
    std::optional<QString> given(const QString &option) const
    {
        return isSet(option) ? std::optional(value(option)) : std::nullopt;
    }
    std::optional<int> deviceIndex() const;
    bool readOnly() const;

private:
    QString usage() const;

    QString m_subcommand;
};

struct OpenDevice {
    Source source;
    MediaDevice *device = nullptr;

    const Topology &topology() const { return device->topology(); }
};

/// Reads one device of a source and prints its warnings. Without an index, the first that has the entity, if
/// one is named; or else the first, with a note if there are more.
Result<OpenDevice> openDevice(const QString &source, std::optional<int> index,
                              const std::optional<QString> &entity = {});

/// Reads the device at the index, or all of them, and prints their warnings. Returns their indexes.
Result<QList<int>> readEachDevice(const Source &source, std::optional<int> index);

/// Reads the device at the index, or all of them, with their controls, and prints their warnings.
Result<QList<Topology>> readDevices(const QString &source, std::optional<int> index, Lenses lenses = Lenses::Skip);

} // namespace qmc
