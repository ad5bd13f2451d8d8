#pragma once

#include "app/canvas/presenter.h"
#include "app/document/restorer.h"
#include "app/document/selection_model.h"
#include "app/preview/player.h"

namespace qmc {

/// All that a window shows and edits, without its widgets. It can start opening a source before they are built.
struct Workspace {
    Workspace(const QString &settingsPath, bool readOnly);

    Settings settings;
    Document document;
    SelectionModel selection{document};
    Comparison comparison{document};
    Editor editor;
    Restorer restorer{document, editor};
    Presenter presenter{document, comparison, editor, settings};
    Player player{document, editor};
};

} // namespace qmc
