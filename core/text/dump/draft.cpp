#include "core/text/dump/draft.h"

namespace qmc::dump {

QStringList Warnings::messages() const
{
    return m_leftOut == 0 ? m_messages
                          : m_messages + QStringList(Tr::tr("%n more warning(s) left out.", nullptr, m_leftOut));
}

} // namespace qmc::dump
