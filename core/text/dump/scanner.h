#pragma once

#include <QString>

#include <optional>

namespace qmc::dump {

/// Cleaned text has two kinds of line break: this one had a space beside it, and '\n' had none.
constexpr char16_t spacedBreak = u'\r';

inline bool isBreak(QChar c)
{
    return c == u'\n' || c == spacedBreak;
}

inline bool isBlank(QChar c)
{
    return c == u' ' || c == u'\t';
}

inline bool isDigit(QChar c)
{
    return c >= u'0' && c <= u'9';
}

inline bool isHexDigit(QChar c)
{
    return isDigit(c) || (c >= u'a' && c <= u'f') || (c >= u'A' && c <= u'F');
}

inline bool isWordCharacter(QChar c)
{
    return c.isLetterOrNumber() || c == u'_' || c == u'-';
}

QString withoutSpace(QStringView text);

/// Reads tokens from text that may have been wrapped anywhere: a line break can stand for a space, or for nothing in
/// the middle of a word. Space before a token is skipped, and a token that is not there consumes nothing.
class Scanner
{
public:
    explicit Scanner(QStringView text) : m_text(text) {}

    qsizetype position() const { return m_position; }
    void moveTo(qsizetype position) { m_position = position; }
    bool atEnd() const { return m_position >= m_text.size(); }
    QChar peek() const { return atEnd() ? QChar() : m_text[m_position]; }
    QStringView since(qsizetype start) const { return m_text.sliced(start, m_position - start); }
    bool atLineEnd() const;

    void skipSpace();
    QStringView takeRestOfLine();
    /// A space in the pattern stands for any amount of space, or none.
    bool take(const char *pattern, Qt::CaseSensitivity sensitivity = Qt::CaseSensitive);
    bool sees(const char *pattern) const { return Scanner(*this).take(pattern); }
    bool takeNumber(quint32 &number);

    /// A run of these characters. It goes on over line breaks as far as `accept(word, scannerAfterIt)` agrees.
    QString takeWord(auto isPart, auto accept)
    {
        constexpr int maxPieces = 8;
        skipSpace();
        Scanner ahead = *this;
        QString joined;
        QString word;
        for (int piece = 0; piece < maxPieces; ++piece) {
            const qsizetype start = ahead.m_position;
            while (!ahead.atEnd() && isPart(ahead.peek()))
                ++ahead.m_position;
            if (ahead.m_position == start)
                break;
            joined += ahead.since(start);
            if (piece == 0 || accept(joined, ahead)) {
                word = joined;
                m_position = ahead.m_position;
            }
            if (!isBreak(ahead.peek()))
                break;
            ++ahead.m_position;
        }
        return word;
    }

    /// A keyword was broken in the middle, so the text was wrapped at a column rather than between words.
    bool sawSplitWord() const { return m_sawSplitWord; }
    /// The text ended in what could have become a keyword.
    bool hitEndOfText() const { return m_hitEndOfText; }

private:
    QStringView m_text;
    qsizetype m_position = 0;
    bool m_sawSplitWord = false;
    bool m_hitEndOfText = false;
};

} // namespace qmc::dump
