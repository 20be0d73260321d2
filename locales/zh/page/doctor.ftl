doctor-title = 检查打印机
doctor-introduction = 大约需要两分钟和几张标签。
doctor-working = 请稍候…
doctor-print = 打印 { $count } 张测试标签
doctor-report = 报告
doctor-report-hint = 求助时请附上这份报告。报告是英文的，不含你的任何商品信息。
doctor-copy-report = 复制报告
