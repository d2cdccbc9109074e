#pragma once

#include "ui/features/analyse/page/chart_view.h"
#include "ui/features/analyse/page/guarantee_card.h"
#include "ui/features/analyse/page/length_field.h"
#include "ui/widgets/controls/chip_group.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/number_field.h"
#include "ui/widgets/controls/panel.h"
#include "ui/widgets/fields/input_bar.h"
#include "ui/widgets/page/page.h"

namespace crclab {

/// How good the generator is at one length: its guarantees in words, beside one of five charts.
class AnalysePage : public Page {
    Q_OBJECT

public:
    using Setup = AnalysisSetup;
    static constexpr PageId id{"analyse"};
    static constexpr ViewId chartViewId{"chart"};
    static constexpr ViewId guaranteesViewId{"guarantees"};

    static QString title();
    static std::vector<View> views();
    static Chapter chapter(const SceneValues& /*values*/) { return Chapter::Choosing; }

    explicit AnalysePage(const PageContext& context);

    bool hasTimeline() const override { return false; }
    bool isBusy() const override { return job_.isRunning() || redraw_.isActive(); }
    /// The chart that is shown, then the other charts, and then the guarantees.
    std::vector<ExportSource> exportSources(const QString& sceneName) const override;

protected:
    void rebuild(std::optional<Effect> effect) override;
    QString narration(Moment moment) const override;
    void hideEvent(QHideEvent* event) override;

private:
    const AnalysisSetup& setup() const { return lesson().scene().setup<AnalysisSetup>(); }
    QWidget* makePanels();
    void showPanels();
    QWidget* makeToolRow();
    QWidget* makeExperimentRow();
    void fillCompareMenu(QMenu* menu);
    void askForComparison();
    void compareWith(const QStringList& generators);

    void showAnswer();
    void showWitness(const Witness& witness, std::size_t generator);
    /// Edits only the zoom or the hidden series, which redraws the chart and nothing else.
    void editChartView(const AnalysisSetup& edited, const Edit& edit);
    bool isReadable() const;

    InputBar* inputBar_;
    LengthField* length_;
    QLabel* lengthError_;
    QToolButton* followMessage_;
    ChipGroup* charts_;
    QToolButton* cancel_;
    QWidget* experimentRow_ = nullptr;
    NumberField* rate_;
    NumberField* seed_;
    GuaranteeCard* guarantees_ = nullptr;
    FigureView* comparison_;
    QWidget* comparisonCard_ = nullptr;
    QWidget* chartCard_ = nullptr;
    MaximizeButton* maximizeGuarantees_;
    MaximizeButton* maximizeChart_;
    ChartView* chart_;
    AnalysisJob job_;
    Delay redraw_{40, [this] { showAnswer(); }};
    bool editsChartView_ = false;
};

}  // namespace crclab
