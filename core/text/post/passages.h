#pragma once

#include "core/text/dump/cleaner.h"

namespace qmc::post {

/// One command, or a run of other lines of one kind.
struct Passage {
    enum class Kind {
        Dump,    ///< From `media-ctl -p` or `--print-dot`.
        Output,  ///< From v4l2-ctl.
        Text,    ///< Prose, comments, and whatever has no prompt and is not known.
        Setter,  ///< A command in which media-ctl or v4l2-ctl sets something.
        Query,   ///< One in which they only print.
        Shell,   ///< An assignment, or a line of a loop, a condition or a function.
        Program, ///< Any other command behind a prompt, or a setter in the middle of a sentence.
    };

    Kind kind = Kind::Text;
    int line = 0;       ///< In the input, from 1.
    int lastLine = 0;   ///< The last that is not empty.
    QStringView source; ///< Its lines in the plain text.
    QString command;    ///< Without prompt and quote marks, and with its wrapped lines joined.
    /// It stands behind a lone "#", which may be root's prompt or a comment sign.
    bool isCommented = false;

    bool isCommand() const { return kind >= Kind::Setter; }
};

struct Passages {
    QList<Passage> list;
    int lastEntityLine = 0; ///< 0 without a dump.
    /// A prompt, a quote mark, a fence or a sentence shows that a shell would not take this text as it is.
    bool isConversation = false;
};

/// The passages refer to `plain`.
Passages splitIntoPassages(const dump::PlainText &plain);

/// The line without the quote marks and the space before it, and without the space after it.
QStringView unquoted(QStringView line);

} // namespace qmc::post
