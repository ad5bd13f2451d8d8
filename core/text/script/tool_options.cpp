#include "core/text/script/tool_options.h"

#include <algorithm>

namespace qmc {
namespace {

class OptionReader
{
public:
    OptionReader(const QList<ShellWord> &words, std::span<const OptionSpec> specs) : m_words(words), m_specs(specs) {}

    QList<ToolOption> read()
    {
        while (++m_index < m_words.size()) {
            const ShellWord &word = m_words.at(m_index);
            if (word.text.startsWith(u"--"))
                readLong(word);
            else if (word.text.size() > 1 && word.text.startsWith(u'-'))
                readBundle(word);
            else
                refuseWord(word, word.known());
        }
        return m_options;
    }

private:
    using Argument = OptionSpec::Argument;

    [[noreturn]] void refuseWord(const ShellWord &word, const QString &text) const
    {
        word.refuse(Tr::tr("“%1” is not among the options of %2 that set links, routes, formats and controls.")
                        .arg(text.left(80), m_words.first().text));
    }

    void readLong(const ShellWord &word)
    {
        const QString name = word.text.mid(2).section(u'=', 0, 0);
        const auto abbreviates = [&](const OptionSpec &spec) { return spec.name.startsWith(name); };
        auto spec = std::ranges::find_if(m_specs, [&](const OptionSpec &other) { return other.name == name; });
        if (spec == m_specs.end() && std::ranges::count_if(m_specs, abbreviates) == 1)
            spec = std::ranges::find_if(m_specs, abbreviates);
        const bool attached = word.text.contains(u'=');
        if (spec == m_specs.end() || (attached && spec->argument == Argument::None))
            refuseWord(word, u"--"_s + name);
        add(*spec, word, attached ? std::optional(word.text.section(u'=', 1)) : std::nullopt);
    }

    void readBundle(const ShellWord &word)
    {
        for (qsizetype i = 1; i < word.text.size(); ++i) {
            const QChar letter = word.text.at(i);
            const auto spec = std::ranges::find_if(m_specs, [&](const OptionSpec &other) {
                return other.letter != 0 && QLatin1Char(other.letter) == letter;
            });
            if (spec == m_specs.end())
                refuseWord(word, u"-"_s + letter);
            const QString rest = word.text.mid(i + 1);
            const bool attached = spec->argument != Argument::None && (!rest.isEmpty() || !word.undefined.isEmpty());
            add(*spec, word, attached ? std::optional(rest) : std::nullopt);
            if (attached)
                return;
        }
    }

    void add(const OptionSpec &spec, const ShellWord &word, const std::optional<QString> &attached)
    {
        if (attached) {
            m_options.append({spec.name, word.withText(*attached)});
            return;
        }
        const QString &option = word.known();
        const bool follows = m_index + 1 < m_words.size();
        if (spec.argument == Argument::Required && !follows)
            word.refuse(Tr::tr("%1 needs an argument.").arg(option));
        const bool takesNext = spec.argument == Argument::Required || (spec.argument == Argument::Optional && follows &&
                                                                       !m_words.at(m_index + 1).text.startsWith(u'-'));
        m_options.append({spec.name, takesNext ? m_words.at(++m_index) : word.withText({})});
    }

    const QList<ShellWord> &m_words;
    std::span<const OptionSpec> m_specs;
    qsizetype m_index = 0;
    QList<ToolOption> m_options;
};

} // namespace

QList<ToolOption> readOptions(const QList<ShellWord> &words, std::span<const OptionSpec> specs)
{
    return OptionReader(words, specs).read();
}

std::optional<ShellWord> lastOption(const QList<ToolOption> &options, QStringView name)
{
    const auto found =
        std::find_if(options.crbegin(), options.crend(), [&](const ToolOption &option) { return option.name == name; });
    return found == options.crend() ? std::nullopt : std::optional(found->argument);
}

} // namespace qmc
