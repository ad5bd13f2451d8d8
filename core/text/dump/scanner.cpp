#include "core/text/dump/scanner.h"

#include <limits>

namespace qmc::dump {

QString withoutSpace(QStringView text)
{
    return text.toString().removeIf([](QChar c) { return c.isSpace(); });
}

bool Scanner::atLineEnd() const
{
    qsizetype at = m_position;
    while (at < m_text.size() && isBlank(m_text[at]))
        ++at;
    return at == m_text.size() || isBreak(m_text[at]);
}

void Scanner::skipSpace()
{
    while (!atEnd() && m_text[m_position] <= u' ')
        ++m_position;
}

QStringView Scanner::takeRestOfLine()
{
    const qsizetype start = m_position;
    while (!atEnd() && !isBreak(m_text[m_position]))
        ++m_position;
    return since(start);
}

bool Scanner::take(const char *pattern, Qt::CaseSensitivity sensitivity)
{
    const qsizetype start = m_position;
    bool split = false;
    skipSpace();
    for (const char *next = pattern; *next != 0; ++next) {
        if (*next == ' ') {
            skipSpace();
            continue;
        }
        if (isBreak(peek())) {
            split = split || next[-1] != '-';
            ++m_position;
        }
        const QChar wanted = QLatin1Char(*next);
        if (peek() != wanted && (sensitivity == Qt::CaseSensitive || peek().toLower() != wanted.toLower())) {
            m_hitEndOfText = m_hitEndOfText || (atEnd() && next != pattern);
            m_position = start;
            return false;
        }
        ++m_position;
    }
    m_sawSplitWord = m_sawSplitWord || split;
    return true;
}

bool Scanner::takeNumber(quint32 &number)
{
    constexpr quint64 largest = std::numeric_limits<quint32>::max();
    const qsizetype start = m_position;
    skipSpace();
    bool found = false;
    quint64 value = 0;
    while (isDigit(peek()) && value <= largest) {
        found = true;
        value = value * 10 + (peek().unicode() - u'0');
        ++m_position;
        if (isBreak(peek()) && m_position + 1 < m_text.size() && isDigit(m_text[m_position + 1]))
            ++m_position;
    }
    if (!found || value > largest) {
        m_position = start;
        return false;
    }
    number = static_cast<quint32>(value);
    return true;
}

} // namespace qmc::dump
