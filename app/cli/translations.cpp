#include "app/cli/cli.h"

#include "core/graph/tr.h"

#include <QLibraryInfo>
#include <QTranslator>

namespace qmc {
namespace {

void installCatalogue(const QString &path)
{
    auto *translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(path))
        QCoreApplication::installTranslator(translator);
}

/// The first of the user's languages that we have.
QString catalogueFor(const QLocale &locale)
{
    for (const QString &name : locale.uiLanguages()) {
        const QLocale language(name);
        if (language.language() == QLocale::German)
            return u"de"_s;
        if (language.language() == QLocale::Chinese && language.script() == QLocale::SimplifiedHanScript)
            return u"zh_CN"_s;
        if (language.language() == QLocale::English)
            break;
    }
    return {};
}

} // namespace

void installTranslations(const QLocale &locale)
{
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator *>(Qt::FindDirectChildrenOnly));
    installCatalogue(u":/translations/qmediactl_en"_s);
    if (const QString language = catalogueFor(locale); !language.isEmpty()) {
        installCatalogue(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + u"/qtbase_"_s + language);
        installCatalogue(u":/translations/qmediactl_"_s + language);
    }
}

} // namespace qmc
