#include "app/window/label/skeleton_panels.h"

#include "core/inference/model_folder.h"
#include "core/pose/vocabularies.h"
#include "widgets/availability.h"
#include "widgets/controls.h"
#include "widgets/skeleton_editor.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace pugmark {
namespace {

/// Empty for a checkpoint of the user's own, whose points are known only on loading it.
Skeleton skeletonOfModel(const ListedModel& model) {
    if (model.entry != nullptr) {
        const Skeleton* vocabulary = vocabularyOfSize(model.entry->keypoints);
        return vocabulary != nullptr ? *vocabulary : Skeleton();
    }
    Skeleton skeleton;
    if (isModelFolder(model.path)) {
        failureOf([&] { skeleton = ModelFolder{model.path}.readSpec().skeleton; }); // An analysis says what is wrong.
    }
    return skeleton;
}

} // namespace

SkeletonStart::SkeletonStart(Labelling& labelling, ModelLibrary& library)
    : m_labelling(labelling), m_library(library), m_useModel(makePrimaryButton({}, "useModelPoints")),
      m_modelGroup(new QWidget), m_modelNote(makeParagraph({}, TextStyle::Muted)) {
    m_useModel->setMinimumHeight(38);
    auto* model = new QVBoxLayout(m_modelGroup);
    model->setContentsMargins(0, 0, 0, 10);
    model->addWidget(m_useModel);
    model->addWidget(m_modelNote);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    layout->addWidget(
        makeParagraph(tr("First choose the points to label. You can change them at any time and keep your labels.")));
    layout->addWidget(m_modelGroup);
    layout->addWidget(makeLabel(tr("A SuperAnimal vocabulary"), TextStyle::Heading));
    const auto addVocabulary = [&](const QString& text, const char* name, const Skeleton& skeleton) {
        QPushButton* button = makeButton(text.arg(skeleton.size()), name);
        connect(button, &QPushButton::clicked, this, [this, &skeleton] { m_labelling.setSkeleton(skeleton); });
        layout->addWidget(button);
    };
    addVocabulary(tr("Mouse from above, %1 points"), "useTopViewMouse", topViewMouseSkeleton());
    addVocabulary(tr("Quadruped, %1 points"), "useQuadruped", quadrupedSkeleton());
    layout->addSpacing(10);
    layout->addWidget(makeLabel(tr("Your own"), TextStyle::Heading));
    QPushButton* own = makeButton(tr("Name my own points"), "useOwnPoints");
    layout->addWidget(own);
    layout->addWidget(
        makeParagraph(tr("Or drop labels from DeepLabCut, SLEAP, COCO or YOLO on this window."), TextStyle::Muted));
    layout->addStretch();

    connect(own, &QPushButton::clicked, this, &SkeletonStart::ownRequested);
    connect(m_useModel, &QPushButton::clicked, this, [this] { m_labelling.setSkeleton(Skeleton(m_modelSkeleton)); });
    connect(&labelling.session().view(), &TrackView::changed, this, &SkeletonStart::refresh);
    connect(&library, &ModelLibrary::changed, this, &SkeletonStart::refresh);
}

void SkeletonStart::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void SkeletonStart::refresh() {
    if (!isVisible()) {
        return;
    }
    if (const Tracks* tracks = m_labelling.session().view().tracks()) {
        m_modelSkeleton = tracks->skeleton();
        m_modelNote->setText(tr("Start from its predictions, and fix only what is wrong."));
    } else {
        const auto model = std::ranges::find(m_library.models(), m_library.chosen(), &ListedModel::name);
        m_modelSkeleton = model != m_library.models().end() ? skeletonOfModel(*model) : Skeleton();
        m_modelNote->setText(
            tr("Those of %1. Analyze the video, and you need only fix its mistakes.").arg(m_library.chosen()));
    }
    m_useModel->setText(tr("Use the model's %1 points").arg(m_modelSkeleton.size()));
    m_modelGroup->setVisible(m_modelSkeleton.size() > 0);
}

QWidget* makeSkeletonPanel(Labelling& labelling) {
    auto* editor = new SkeletonEditor;
    auto* name = new QLineEdit;
    name->setObjectName("animalName");
    name->setAccessibleName(Text::tr("Name of the selected animal"));
    name->setToolTip(name->accessibleName());
    QToolButton* remove = makeIconButton("delete", Text::tr("Remove this animal and its labels from every frame"));
    remove->setObjectName("removeIndividual");
    auto* animal = new QHBoxLayout;
    animal->addWidget(makeLabel(Text::tr("Animal")));
    animal->addWidget(name, 1);
    animal->addWidget(remove);
    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins({});
    layout->addWidget(editor, 1);
    layout->addWidget(makeRule());
    layout->addLayout(animal);

    LabelView& view = labelling.view();
    ProjectDocument& document = labelling.session().document();
    const auto showSkeleton = [editor, &document] {
        if (editor->skeleton() != document.skeleton()) {
            editor->setSkeleton(document.skeleton());
        }
    };
    const auto showName = [name, remove, &view, &document] {
        if (!name->isModified()) {
            name->setText(view.individuals().value(view.individual()));
        }
        enableIf(remove, view.individual() < document.individuals().size(),
                 Text::tr("The project does not have this animal yet. Label it first."));
    };
    QObject::connect(&document, &ProjectDocument::schemeChanged, panel, showSkeleton);
    QObject::connect(&document, &ProjectDocument::replaced, panel, showSkeleton);
    QObject::connect(&view, &LabelView::changed, panel, showName);
    QObject::connect(editor, &SkeletonEditor::edited, panel, [&labelling, showSkeleton](const SkeletonEdit& edit) {
        labelling.setSkeleton(Skeleton(edit.skeleton), edit.oldIndex);
        showSkeleton(); // It may have been refused.
    });
    QObject::connect(name, &QLineEdit::editingFinished, panel, [&labelling, name, showName] {
        if (name->isModified()) {
            name->setModified(false);
            labelling.renameIndividual(name->text());
            showName();
        }
    });
    QObject::connect(remove, &QToolButton::clicked, &labelling, &Labelling::removeIndividual);
    return panel;
}

} // namespace pugmark
