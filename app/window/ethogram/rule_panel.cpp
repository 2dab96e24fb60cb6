#include "app/window/ethogram/rule_panel.h"

#include "app/window/ethogram/parts.h"
#include "app/window/ethogram/score_files.h"
#include "app/window/session/file_chooser.h"
#include "widgets/availability.h"
#include "widgets/controls.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QStandardItemModel>
#include <QToolButton>

namespace pugmark {
namespace {

QStringList zoneNamesOf(const BehaviorSettings& settings) {
    QStringList names;
    for (const Zone& zone : settings.zones) {
        names << zone.name;
    }
    return names;
}

/// The default ones until they are edited. Throws Error.
RuleSet projectRules(const ScoreBook& book) {
    return rulesFromJson(book.contents().json(kWholeProject, kRulesDocument), book.session().document().path());
}

} // namespace

RulePanel::RulePanel(ScoreBook& book, BehaviorModel& model)
    : m_book(book), m_model(model), m_list(makeCheckList("rules", tr("Rules"))) {
    m_list->setFixedHeight(fontMetrics().height() * 9);
    connect(m_list, &QListWidget::currentRowChanged, this, &RulePanel::showRule);
    connect(m_list, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        const bool on = item->checkState() == Qt::Checked;
        editRules(on ? tr("Turn a rule on") : tr("Turn a rule off"),
                  [&](std::vector<Rule>& rules) { rules.at(m_list->row(item)).enabled = on; });
    });

    QPushButton* add = makeButton(tr("Add a rule"), "addRule");
    attachMenu(add, [this](QMenu& menu) { fillAddMenu(menu); });
    QToolButton* more = makeIconButton("more", tr("Delete, reset, load or save rules"));
    more->setObjectName("rulesMenu");
    attachMenu(more, [this](QMenu& menu) { fillMoreMenu(menu); });
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(m_list);
    column->addLayout(makeRow({add, more}));
    column->addStretch();
}

void RulePanel::editRules(const QString& text, const std::function<void(std::vector<Rule>&)>& alter, bool merge) {
    const auto make = [&](const ProjectContents&, ProjectChange& change) {
        RuleSet rules = projectRules(m_book);
        const RuleSet before = rules;
        alter(rules.rules);
        rules.check();
        if (rules != before) {
            change.documents[{kWholeProject, kRulesDocument}] = rulesToJson(rules);
        }
    };
    if (!m_book.edit(text, make, merge ? ProjectDocument::Merge::WithPrevious : ProjectDocument::Merge::No)) {
        m_shape.reset();
    }
    refresh();
}

void RulePanel::editRule(const QString& text, const std::function<void(Rule&)>& alter, bool merge) {
    const auto alterChosen = [&](std::vector<Rule>& rules) { alter(rules.at(m_list->currentRow())); };
    editRules(text, alterChosen, merge);
}

void RulePanel::fillAddMenu(QMenu& menu) {
    for (const RuleKind kind : allRuleKinds()) {
        menu.addAction(defaultRule(kind).name, this, [this, kind] {
            editRules(tr("Add a rule"), [&](std::vector<Rule>& rules) {
                Rule rule = defaultRule(kind);
                for (int number = 2; std::ranges::count(rules, rule.name, &Rule::name) > 0; ++number) {
                    rule.name = defaultRule(kind).name + ' ' + QString::number(number);
                }
                rules.push_back(rule);
            });
            m_list->setCurrentRow(m_list->count() - 1);
        });
    }
}

void RulePanel::fillMoreMenu(QMenu& menu) {
    QAction* remove = menu.addAction(tr("Delete this rule"), this, [this] {
        editRules(tr("Delete a rule"),
                  [this](std::vector<Rule>& rules) { rules.erase(rules.begin() + m_list->currentRow()); });
    });
    enableIf(remove, m_list->currentRow() >= 0, tr("Choose a rule first."));
    menu.addAction(tr("Go back to the default rules"), this, [this] {
        m_book.edit(tr("Reset the rules"), [](const ProjectContents&, ProjectChange& change) {
            change.documents[{kWholeProject, kRulesDocument}] = {};
        });
    });
    menu.addSeparator();
    menu.addAction(tr("Load rules…"), this, [this] {
        chooseFile(this, {.title = tr("Load rules"), .start = folderOnShow(m_book.session())},
                   [this](const QString& path) {
                       editRules(tr("Load rules"), [&](std::vector<Rule>& rules) { rules = readRules(path).rules; });
                   });
    });
    menu.addAction(tr("Save the rules…"), this, [this] {
        askToExport(this, m_book.session(), tr("Save the rules"), "rules.json",
                    [rules = m_rules](const QString& path, const JobControl&) { writeRules(path, rules); });
    });
}

void RulePanel::refresh() {
    m_rules = {};
    failureOf([this] { m_rules = projectRules(m_book); }); // The view shows what is wrong.
    {
        const QSignalBlocker blocker(m_list);
        const int chosen = std::max(0, m_list->currentRow());
        while (m_list->count() > std::ssize(m_rules.rules)) {
            delete m_list->takeItem(m_list->count() - 1);
        }
        for (int index = 0; const Rule& rule : m_rules.rules) {
            QListWidgetItem* item = index < m_list->count() ? m_list->item(index) : new QListWidgetItem(m_list);
            item->setText(rule.name);
            item->setToolTip(plainToolTip(ruleDescription(rule.kind)));
            item->setCheckState(rule.enabled ? Qt::Checked : Qt::Unchecked);
            ++index;
        }
        m_list->setCurrentRow(std::min(chosen, m_list->count() - 1));
    }
    showRule();
}

/// Thresholds keep their size on this video's animal, where that is known.
void RulePanel::setUnit(RuleUnit unit) {
    const BehaviorDataPointer& data = m_model.data();
    const double body = data ? bodyLengthOf(*data->filtered, m_model.animal(), data->roles) : kNoValue;
    const auto pixels = [&](RuleUnit each) {
        return each == RuleUnit::Pixels ? 1 : each == RuleUnit::Scale ? m_model.settings().scale.pixelsPerUnit() : body;
    };
    editRule(tr("Change a rule's unit"), [&](Rule& rule) {
        if (const double factor = pixels(rule.unit) / pixels(unit);
            unit != rule.unit && factor > 0 && std::isfinite(factor)) {
            rule.speed = std::round(rule.speed * factor * 100) / 100;
            rule.distance = std::round(rule.distance * factor * 100) / 100;
        }
        rule.unit = unit;
    });
}

void RulePanel::addNumbers(QFormLayout& form, const Rule& rule) {
    for (const RuleField& field : ruleFields(rule)) {
        auto* box = new QDoubleSpinBox;
        box->setObjectName("rule:" + field.key);
        box->setRange(0, field.most);
        box->setDecimals(field.value == &Rule::angle ? 0 : 2);
        box->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
        box->setSuffix(' ' + field.unit);
        box->setKeyboardTracking(false);
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        box->setAccessibleName(field.label);
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, field, name = rule.name](double value) {
            editRule(
                tr("Change %1: %2").arg(name, field.label), [&](Rule& changed) { changed.*field.value = value; }, true);
        });
        form.addRow(makeLabel(field.label), box);
    }
}

void RulePanel::addChoices(QFormLayout& form, const Rule& rule) {
    const std::vector<RuleField> fields = ruleFields(rule);
    if (std::ranges::any_of(fields, [](const RuleField& each) {
            return each.value == &Rule::speed || each.value == &Rule::distance;
        })) {
        QComboBox* unit = makeComboBox("rule:unit");
        unit->addItems({tr("Body lengths"), tr("The scale's unit"), tr("Pixels")});
        unit->setCurrentIndex(static_cast<int>(rule.unit));
        // Without a scale, the thresholds could not be converted to it.
        QStandardItem* scale = static_cast<QStandardItemModel*>(unit->model())->item(static_cast<int>(RuleUnit::Scale));
        scale->setEnabled(m_shape->hasScale || rule.unit == RuleUnit::Scale);
        scale->setToolTip(m_shape->hasScale ? QString() : tr("Set this video's scale first."));
        connect(unit, &QComboBox::activated, this, [this](int index) { setUnit(static_cast<RuleUnit>(index)); });
        form.addRow(tr("Unit"), unit);
    }
    const auto addChoice = [&](const QString& label, const QString& any, QStringList names, QString Rule::*member) {
        QComboBox* box = makeComboBox(member == &Rule::zone ? "rule:zone" : "rule:point");
        if (!(rule.*member).isEmpty() && !names.contains(rule.*member)) {
            names << rule.*member;
        }
        setEntries(*box, QStringList{any} + names, rule.*member);
        connect(box, &QComboBox::activated, this, [this, box, member](int index) {
            editRule(tr("Change a rule"),
                     [&](Rule& changed) { changed.*member = index == 0 ? QString() : box->currentText(); });
        });
        form.addRow(label, box);
    };
    if (isZoneRule(rule.kind)) {
        addChoice(tr("Zone"), tr("Each zone"), m_shape->zones, &Rule::zone);
        addChoice(tr("Point"), tr("Automatic"), m_shape->points, &Rule::point);
    }
}

void RulePanel::showRule() {
    const int index = m_list->currentRow();
    const Rule rule = index >= 0 ? m_rules.rules.at(index) : Rule();
    const Shape shape{index,
                      {.name = rule.name, .kind = rule.kind, .unit = rule.unit, .zone = rule.zone, .point = rule.point},
                      zoneNamesOf(m_model.settings()),
                      m_model.data() ? m_model.data()->raw->skeleton().keypoints : QStringList(),
                      m_model.settings().units(0).hasScale()};
    if (m_shape != shape) {
        m_shape = shape;
        QString focused;
        if (m_editor != nullptr) {
            // Losing the focus would have a field report its value, for what is now another rule.
            for (QWidget* field : m_editor->findChildren<QWidget*>()) {
                field->disconnect(this);
                focused = field->hasFocus() && field->objectName().startsWith("rule:") ? field->objectName() : focused;
            }
            m_editor->hide();
            m_editor->deleteLater();
        }
        m_editor = new QWidget;
        auto* form = new QFormLayout(m_editor);
        form->setContentsMargins({});
        form->setVerticalSpacing(4);
        form->addRow(makeParagraph(ruleDescription(rule.kind), TextStyle::Muted));
        auto* name = new QLineEdit(rule.name);
        name->setObjectName("rule:name");
        connect(name, &QLineEdit::editingFinished, this, [this, name] {
            editRule(tr("Rename a rule"), [&](Rule& changed) { changed.name = name->text().simplified(); });
        });
        form->addRow(tr("Name"), name);
        addNumbers(*form, rule);
        addChoices(*form, rule);
        static_cast<QVBoxLayout*>(layout())->insertWidget(1, m_editor);
        m_editor->setVisible(index >= 0);
        if (auto* field = focused.isEmpty() ? nullptr : m_editor->findChild<QWidget*>(focused)) {
            field->setFocus();
        }
    }
    for (const RuleField& field : ruleFields(rule)) {
        auto* box = m_editor->findChild<QDoubleSpinBox*>("rule:" + field.key);
        if (const QSignalBlocker blocker(box); box->value() != rule.*field.value) {
            box->setValue(rule.*field.value);
        }
    }
}

} // namespace pugmark
