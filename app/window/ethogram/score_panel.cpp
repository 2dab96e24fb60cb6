#include "app/window/ethogram/score_panel.h"

#include "app/window/ethogram/parts.h"
#include "app/window/session/preferences.h"
#include "core/figure/drawing.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/quantities.h"

#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpressionValidator>
#include <QToolButton>

namespace pugmark {
namespace {

constexpr auto kExclusivePreference = "scoring/oneAtATime";

QIcon behaviorSwatch(int index) {
    QPixmap swatch(24, 24);
    swatch.fill(QColor::fromRgb(figureColor(index, 0)));
    return swatch;
}

} // namespace

ScorePanel::ScorePanel(ScoreBook& book, ScoreKeys& keys)
    : m_book(book), m_keys(keys), m_hint(makeParagraph({}, TextStyle::Muted)), m_rows(new QVBoxLayout),
      m_name(new QLineEdit), m_rater(makeComboBox("rater")), m_details(new QWidget) {
    m_name->setObjectName("name");
    m_name->setMaxLength(100);
    m_name->installEventFilter(this);
    connect(m_name, &QLineEdit::returnPressed, this, [this] {
        if (const QString name = m_name->text().simplified(); name.isEmpty() || m_accept(name)) {
            askForBehavior();
            m_name->clearFocus();
        }
    });
    askForBehavior();

    m_rater->setAccessibleName(tr("Rater"));
    m_rater->setToolTip(tr("Who is scoring. Only this rater's bouts can be changed."));
    connect(m_rater, &QComboBox::textActivated, this, [this](const QString& name) {
        m_keys.endAll();
        m_book.setRater(name);
    });
    QToolButton* more = makeIconButton("more", tr("Add or rename a rater, or delete bouts"));
    more->setObjectName("raterMenu");
    attachMenu(more, [this](QMenu& menu) { fillRaterMenu(menu); });
    QHBoxLayout* raterRow = makeRow({m_rater, more});
    raterRow->insertWidget(0, makeLabel(tr("Rater")));
    raterRow->insertSpacing(1, 6);

    QCheckBox* exclusive =
        makeCheckBox(tr("One behavior at a time"), "exclusive", tr("Beginning a bout ends the animal's other bouts."));
    connect(exclusive, &QCheckBox::toggled, this, [this](bool on) {
        m_keys.setExclusive(on);
        Preferences().setValue(kExclusivePreference, on);
    });
    exclusive->setChecked(Preferences().value(kExclusivePreference).toBool());

    QVBoxLayout* details = makeColumn(m_details);
    details->addWidget(exclusive);
    details->addLayout(raterRow);
    details->addWidget(makeWatchedPart());
    m_rows->setSpacing(3);
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(m_hint);
    column->addLayout(m_rows);
    column->addWidget(m_name);
    column->addWidget(m_details);
    column->addStretch();
    connect(&keys, &ScoreKeys::openChanged, this, &ScorePanel::showOpenBouts);
}

QWidget* ScorePanel::makeWatchedPart() {
    m_watched = makeParagraph({}, TextStyle::Muted);
    m_watched->setToolTip(tr("Outside this part, no bout means “not scored” and not “did not happen”. It matters for "
                             "shares of time, agreement and the classifier."));
    QToolButton* more = makeIconButton("more", tr("Say which part of the video you have scored"));
    more->setObjectName("watchedMenu");
    attachMenu(more, [this](QMenu& menu) {
        const Playhead& playhead = m_book.session().playhead();
        menu.addAction(tr("I have scored the whole video"), this,
                       [this, &playhead] { m_book.setWatched(0, playhead.frames()); });
        menu.addAction(tr("I have scored from this frame on"), this,
                       [this, &playhead] { m_book.setWatched(playhead.frame(), {}); });
        menu.addAction(tr("I have scored up to this frame"), this,
                       [this, &playhead] { m_book.setWatched({}, playhead.frame() + 1); });
        for (QAction* action : menu.actions()) {
            enableIf(action, playhead.frames() > 0, tr("No frame is on show."));
        }
    });
    auto* part = new QWidget;
    makeColumn(part)->addLayout(makeRow({m_watched, more}));
    return part;
}

QWidget* ScorePanel::makeBehaviorRow(const ScoredBehavior& behavior, int index) {
    const QString name = behavior.name;
    QPushButton* pad = makeButton(' ' + asButtonText(name), "score:" + name);
    setRole(pad, "choice");
    pad->setCheckable(true);
    pad->setIcon(behaviorSwatch(index));
    pad->setIconSize({10, 10});
    pad->setStyleSheet("QPushButton { text-align: left; padding-left: 8px; }");
    pad->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    pad->setToolTip(plainToolTip(tr("Begin or end a bout of %1").arg(name)));
    connect(pad, &QPushButton::clicked, this, [this, name] {
        m_keys.toggle(name);
        showOpenBouts();
    });
    m_pads.push_back(pad);

    auto* key = new QLineEdit(behavior.key);
    key->setObjectName("key:" + name);
    key->setAccessibleName(tr("The key of %1").arg(name));
    key->setToolTip(tr("Its key. Click, and type a letter or a digit."));
    key->setPlaceholderText(tr("key"));
    key->setAlignment(Qt::AlignCenter);
    key->setFixedWidth(fontMetrics().horizontalAdvance(key->placeholderText()) + 22);
    key->setValidator(new QRegularExpressionValidator(QRegularExpression("[\\p{L}\\p{N}]{0,2}"), key));
    key->installEventFilter(this);
    connect(key, &QLineEdit::textEdited, this, [this, key, behavior](const QString& text) {
        const QString typed = text.mid(std::max(0, key->cursorPosition() - 1), 1).toUpper();
        key->setText(behavior.key);
        key->clearFocus();
        m_book.setKey(behavior.name, typed);
    });

    QToolButton* more = makeIconButton("more", tr("Rename or delete this behavior"));
    more->setObjectName("menu:" + name);
    attachMenu(more, [this, name](QMenu& menu) { fillBehaviorMenu(menu, name); });
    auto* row = new QWidget;
    makeColumn(row)->addLayout(makeRow({pad, key, more}));
    return row;
}

void ScorePanel::fillBehaviorMenu(QMenu& menu, const QString& behavior) {
    m_keys.endAll();
    menu.addAction(tr("Rename, or join with another"), this, [this, behavior] {
        askName(tr("New name"), behavior,
                [this, behavior](const QString& name) { return m_book.renameBehavior(behavior, name); });
    });
    menu.addAction(tr("Treat its bouts as not scored"), this, [this, behavior] { m_book.treatAsUnscored(behavior); });
    menu.addAction(tr("Delete, with its bouts in every video"), this, [this, behavior] {
        if (m_book.removeBehavior(behavior)) {
            m_book.session().report(Message::Kind::Note,
                                    tr("“%1” and its bouts are deleted. Ctrl+Z brings them back.").arg(behavior));
        }
    });
}

void ScorePanel::fillRaterMenu(QMenu& menu) {
    m_keys.endAll();
    menu.addAction(tr("New rater"), this, [this] {
        askName(tr("The rater's name"), {}, [this](const QString& name) {
            m_book.setRater(name);
            return true;
        });
    });
    menu.addAction(tr("Rename this rater"), this, [this] {
        askName(tr("The rater's name"), m_book.rater(),
                [this](const QString& name) { return m_book.renameRater(name); });
    });
    menu.addSeparator();
    for (const Ethogram& ethogram : m_book.ethograms(m_book.session().current())) {
        menu.addAction(
            tr("Delete the bouts of %1 in this video").arg(asButtonText(ethogram.rater)), this,
            [this, source = ethogram.source, rater = ethogram.rater] { m_book.removeEthogram(source, rater); });
    }
}

void ScorePanel::askName(const QString& prompt, const QString& present, std::function<bool(const QString&)> accept) {
    m_accept = std::move(accept);
    m_name->setPlaceholderText(prompt);
    m_name->setAccessibleName(prompt);
    m_name->setText(present);
    m_name->selectAll();
    m_name->setFocus();
}

void ScorePanel::askForBehavior() {
    m_accept = [this](const QString& name) { return m_book.addBehavior(name); };
    m_name->setPlaceholderText(tr("Add a behavior, then Enter"));
    m_name->setAccessibleName(tr("New behavior"));
    m_name->clear();
}

bool ScorePanel::eventFilter(QObject* target, QEvent* event) {
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        askForBehavior();
        static_cast<QWidget*>(target)->clearFocus();
        return true;
    }
    // A name that was asked for and then left must not turn a later behaviour into a renaming.
    if (target == m_name && event->type() == QEvent::FocusOut && m_name->accessibleName() != tr("New behavior")) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason == Qt::MouseFocusReason || reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason) {
            askForBehavior();
        }
    }
    return false;
}

void ScorePanel::showOpenBouts() {
    for (std::size_t index = 0; index < m_pads.size(); ++index) {
        m_pads[index]->setChecked(m_keys.isOpen(m_behaviors[index].name));
    }
}

void ScorePanel::refresh(const std::vector<Ethogram>& ethograms) {
    if (std::vector<ScoredBehavior> behaviors = m_book.behaviors(); behaviors != m_behaviors) {
        while (const std::unique_ptr<QLayoutItem> item{m_rows->takeAt(0)}) {
            item->widget()->hide();
            item->widget()->deleteLater(); // This may be one of its own signals.
        }
        m_pads.clear();
        m_behaviors = std::move(behaviors);
        for (const ScoredBehavior& behavior : m_behaviors) {
            QWidget* row = makeBehaviorRow(behavior, m_rows->count());
            m_rows->addWidget(row);
            row->show();
        }
    }
    showOpenBouts();
    m_hint->setText(m_behaviors.empty() ? tr("To score by hand, name a behavior such as rearing. It gets a key.")
                                        : tr("Play, and tap a key at the start and the end of a bout, or hold it."));
    m_details->setVisible(!m_behaviors.empty() || !ethograms.empty());

    const QString rater = m_book.rater();
    QStringList raters = m_book.raters() << rater;
    raters.removeDuplicates();
    setEntries(*m_rater, raters, rater);

    const auto own = std::ranges::find_if(
        ethograms, [&](const Ethogram& each) { return each.source == EthogramSource::Human && each.rater == rater; });
    const Bout span = own == ethograms.end() ? Bout{} : own->extent();
    const auto time = [fps = m_book.fps()](std::int64_t frame) {
        return fps > 0 ? formatClock(static_cast<double>(frame) / fps) : formatCount(frame);
    };
    const bool whole = span.start == 0 && span.end >= m_book.session().playhead().frames();
    m_watched->setText(span.length() == 0 ? tr("%1 has not scored this video").arg(rater)
                       : whole            ? tr("Scored: the whole video")
                                          : tr("Scored: %1 to %2").arg(time(span.start), time(span.end)));
}

} // namespace pugmark
