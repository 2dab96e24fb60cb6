#include "widgets/figures/save_button.h"

#include "core/base/english.h"
#include "core/base/error.h"
#include "widgets/controls.h"
#include "widgets/figures/figure_file.h"

#include <QActionGroup>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QRegularExpression>
#include <QToolTip>

namespace pugmark {
namespace {

struct SaveChoices {
    FigurePage page;
    QString folder;
};

SaveChoices& saveChoices() {
    static SaveChoices choices;
    return choices;
}

void addPageChoices(QMenu* menu, double FigurePage::*field, const std::vector<std::pair<QString, double>>& choices) {
    auto* group = new QActionGroup(menu);
    for (const auto& choice : choices) {
        const double value = choice.second;
        QAction* action = group->addAction(menu->addAction(choice.first));
        action->setCheckable(true);
        QObject::connect(action, &QAction::triggered, menu, [field, value] { saveChoices().page.*field = value; });
        QObject::connect(menu, &QMenu::aboutToShow, action,
                         [action, field, value] { action->setChecked(saveChoices().page.*field == value); });
    }
}

void reportSaveFailure(QWidget* parent, const QString& message) {
    auto* box =
        new QMessageBox(QMessageBox::Warning, SaveFigureButton::tr("Not saved"), {}, QMessageBox::Close, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(message);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setModal(false);
    box->show();
}

} // namespace

SaveFigureButton::SaveFigureButton(std::function<Figure()> figure) : m_figure(std::move(figure)) {
    setObjectName("saveFigure");
    setText(tr("Save…"));
    setAccessibleName(tr("Save this plot"));
    setToolTip(tr("Save this plot as PDF or PNG, or its numbers as CSV."));
    setStyleSheet("QToolButton { padding: 0 2px; } QToolButton::menu-indicator { image: none; width: 0; }");
    setPopupMode(InstantPopup);
    auto* menu = new QMenu(this);
    menu->addAction(tr("Figure as PDF…"), this, [this] { ask("pdf"); })->setObjectName("savePdf");
    menu->addAction(tr("Figure as PNG…"), this, [this] { ask("png"); })->setObjectName("savePng");
    menu->addAction(tr("Numbers as CSV…"), this, [this] { ask("csv"); })->setObjectName("saveCsv");
    menu->addSeparator();
    addPageChoices(
        menu->addMenu(tr("Printed width")), &FigurePage::widthMm,
        {{tr("One column, 89 mm"), 89}, {tr("A column and a half, 120 mm"), 120}, {tr("Two columns, 183 mm"), 183}});
    std::vector<std::pair<QString, double>> sizes;
    for (const int points : {6, 7, 8, 10, 12}) {
        sizes.emplace_back(tr("%1 points").arg(points), points);
    }
    addPageChoices(menu->addMenu(tr("Text size")), &FigurePage::fontPoints, sizes);
    QAction* titled = menu->addAction(tr("With title"), this, [](bool on) { saveChoices().page.titled = on; });
    titled->setObjectName("saveTitled");
    titled->setCheckable(true);
    connect(menu, &QMenu::aboutToShow, titled, [titled] { titled->setChecked(saveChoices().page.titled); });
    setMenu(menu);
}

void SaveFigureButton::ask(const QString& suffix) {
    Figure figure = inEnglish(m_figure);
    if (figure.empty()) {
        reportSaveFailure(window(), tr("This plot is empty, so there is nothing to save yet."));
        return;
    }
    QString name = figure.title.toLower().replace(QRegularExpression("[^\\p{L}\\p{N}]+"), " ").trimmed().left(60);
    name = name.isEmpty() ? "figure" : name.replace(' ', '_');
    const QString stem = m_stem.isEmpty() ? QDir(saveChoices().folder).filePath(name) : m_stem;
    auto* dialog = new QFileDialog(window(), tr("Save the plot"), stem + '.' + suffix, "*." + suffix);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    connect(dialog, &QFileDialog::fileSelected, this, [this, figure = std::move(figure)](const QString& path) {
        try {
            saveFigure(figure, path, saveChoices().page);
            saveChoices().folder = QFileInfo(path).absolutePath();
            const QString saved = Text::tr("Saved to %1").arg(QDir::toNativeSeparators(path));
            QToolTip::showText(mapToGlobal(rect().bottomLeft()), plainToolTip(saved), this);
        } catch (const Error& error) {
            reportSaveFailure(window(), error.message());
        }
    });
    dialog->open();
}

} // namespace pugmark
