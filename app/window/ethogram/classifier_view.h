#pragma once

#include "app/window/behavior/behavior_view.h"
#include "app/window/ethogram/classifying.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QListWidget;
class QPushButton;

namespace pugmark {

class EthogramRaster;
class FigureView;
class TabbedPages;

/// Trains the project's classifier on what people have scored, predicts for every video, and shows how well it does.
class ClassifierView : public BehaviorView {
    Q_OBJECT
public:
    explicit ClassifierView(BehaviorModel& model);

    bool showsOneAnimal() const override { return false; } // Only the embedding does, and has a choice of its own.

protected:
    void refresh() override;

private:
    enum Page { PredictionPage, CheckPage, EmbeddingPage };

    void buildPanel();
    void buildInspector();
    QWidget* makeExpertSettings();
    void readClassifierIfChanged();
    void showChoices();
    void showButtons();
    void showCheck();
    void showEmbedding(const std::vector<Ethogram>& ethograms);
    /// From the controls.
    ClassifierRequest request() const;
    void train();
    void predict();
    void load(const QString& path);
    void keep(const QString& text, const ClassifierResult& result);

    ScoreBook m_book;
    VideoTask m_task;
    LatestWork m_embedding;
    QJsonObject m_classifierJson;
    std::shared_ptr<const Classifier> m_classifier;
    QString m_problem;          ///< Why the project's classifier cannot be read.
    bool m_raterChosen = false; ///< By the user.
    QStringList m_leftOut;      ///< The behaviours that the user has unticked.

    TabbedPages* m_pages;
    EthogramRaster* m_raster;
    FigureView* m_scores;
    FigureView* m_confusion;
    FigureView* m_map;
    QComboBox* m_animal;
    QLabel* m_advice;
    QLabel* m_result;
    QComboBox* m_rater;
    QListWidget* m_behaviors;
    QPushButton* m_train;
    QPushButton* m_predict;
    QPushButton* m_save;
    QComboBox* m_features;
    QCheckBox* m_embed;
    QCheckBox* m_check;
};

} // namespace pugmark
