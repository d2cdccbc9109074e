#pragma once

#include <QDoubleSpinBox>
#include <QSpinBox>
#include <QTimer>

#include "ui/charts/chart_view.h"
#include "ui/fields/input_bar.h"
#include "ui/pages/analyse/guarantee_card.h"
#include "ui/pages/common/page.h"
#include "ui/widgets/chip_group.h"

namespace crclab {

/// How good the generator is at one length: its guarantees in words, beside one of five charts.
class AnalysePage : public Page {
    Q_OBJECT

public:
    explicit AnalysePage(Lesson& lesson);

    QString title() const override;
    QString stepText(std::size_t /*step*/) const override { return {}; }
    bool hasTimeline() const override { return false; }
    bool isBusy() const override { return job_.isRunning() || redraw_.isActive(); }
    std::vector<Subject> subjects(const QString& sceneName) const override;

protected:
    void rebuild(std::optional<Edit> edit) override;
    void showMoment(Moment /*moment*/) override {}
    QString narration(Moment moment) const override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeToolRow();
    QWidget* makeExperimentRow();
    void fillCompareMenu(QMenu* menu);
    void askForComparison();
    void change(const std::function<void(AnalysisSetup&)>& edit);
    void showAnswer();
    void showWitness(const Witness& witness);
    bool isReadable() const;

    InputBar* inputBar_;
    QSpinBox* length_;
    QToolButton* followMessage_;
    ChipGroup* charts_;
    QToolButton* cancel_;
    QWidget* experimentRow_ = nullptr;
    QDoubleSpinBox* rate_;
    QSpinBox* seed_;
    GuaranteeCard* guarantees_;
    ChartView* chart_;
    AnalysisJob job_;
    QTimer redraw_;
};

}  // namespace crclab
